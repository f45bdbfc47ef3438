package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Duck;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.util.functional.RemoteIterators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hadoop's S3A connector against S3Proxy on loopback, with the result folder at the root of a bucket. */
class ObjectStoreIT {
    @TempDir
    Path folder;

    private org.apache.hadoop.fs.FileSystem bucket;

    @Test
    void aSweepIsKilledResumedAndChangedInABucket() throws Exception {
        Study.write(folder);
        try (Lab lab = new Lab(folder)) {
            startStore(lab);
            Object[] sweep = {
                Lab.SUBMIT,
                "--master",
                "local-cluster[2,1,2048]",
                "--conf",
                "spark.ui.enabled=false",
                "--",
                "job.yaml",
                "--out",
                "s3a://results"
            };

            Lab.Started first = lab.start(sweep);
            first.await("stored runs", this::hasJournal);
            first.stop();
            Map<String, Instant> early = Study.stored(download());
            assertThat(early).isNotEmpty().hasSizeLessThan(Study.RUNS);
            lab.start(sweep).expect(0);
            Path resumed = download();
            assertThat(Duck.repeatable(resumed)).isEqualTo(Study.expected(folder));
            Study.assertNotSolvedAgain(resumed, early);
            assertThat(hasJournal()).isFalse();

            Files.writeString(
                    folder.resolve("job.yaml"),
                    Files.readString(folder.resolve("job.yaml")).replace("1..6", "1..2"));
            assertThat(lab.start(sweep).expect(0)).contains("8 stored, 0 to do");
            Path changed = download();
            assertThat(Duck.lines(changed, "SELECT count(*) FROM runs")).containsExactly("8");
            assertThat(Duck.lines(changed.resolve("earlier"), "SELECT count(*) FROM runs"))
                    .containsExactly("16");
            assertThat(changed.resolve("report.html")).exists();
            bucket.close();
        }
    }

    private List<org.apache.hadoop.fs.Path> objects() {
        try {
            return RemoteIterators.toList(bucket.listFiles(new org.apache.hadoop.fs.Path("/"), true)).stream()
                    .map(FileStatus::getPath)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean hasJournal() {
        return objects().stream().anyMatch(object -> object.getName().endsWith(".json"));
    }

    private Path download() throws IOException {
        Path copy = Files.createTempDirectory(folder, "copy");
        for (org.apache.hadoop.fs.Path object : objects()) {
            FileUtils.copyInputStreamToFile(
                    bucket.open(object), new File(copy.toFile(), object.toUri().getPath()));
        }
        return copy;
    }

    private void startStore(Lab lab) throws IOException, InterruptedException {
        String endpoint = "http://127.0.0.1:" + Lab.freePort();
        Path settings = Files.writeString(folder.resolve("s3proxy.conf"), """
                s3proxy.endpoint=%s
                s3proxy.authorization=aws-v2-or-v4
                s3proxy.identity=test
                s3proxy.credential=test
                s3proxy.ignore-unknown-headers=true
                jclouds.provider=transient
                jclouds.identity=test
                jclouds.credential=test
                """.formatted(endpoint));
        Lab.Started store = lab.start(
                "java",
                "-jar",
                Lab.PROJECT.resolve("target/s3proxy/s3proxy-jar-with-dependencies.jar"),
                "--properties",
                settings);
        store.await(
                "the store",
                () -> store.output().contains("Server - Started")
                        || store.output().contains("|::] Started Server"));

        // The endpoint is in the environment alone. Code that ignores it gets a closed port, and never Amazon's.
        Configuration site = new Configuration(false);
        site.set("fs.s3a.endpoint", "http://127.0.0.1:" + Lab.freePort());
        site.set("fs.s3a.endpoint.region", "us-east-1");
        site.set("fs.s3a.path.style.access", "true");
        site.set("fs.s3a.aws.credentials.provider", "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider");
        site.set("fs.s3a.retry.limit", "2");
        lab.installSpark("2.13", Lab.SPARK_JARS, "target/s3a");
        lab.configureHadoop("core-site.xml", site);
        lab.environment.putAll(Map.of(
                "AWS_ENDPOINT_URL",
                endpoint,
                "AWS_ACCESS_KEY_ID",
                "test",
                "AWS_SECRET_ACCESS_KEY",
                "test",
                "AWS_EC2_METADATA_DISABLED",
                "true"));

        site.set("fs.s3a.impl", "org.apache.hadoop.fs.s3a.S3AFileSystem");
        site.set("fs.s3a.endpoint", endpoint);
        site.set("fs.s3a.access.key", "test");
        site.set("fs.s3a.secret.key", "test");
        site.set("fs.s3a.buffer.dir", folder.toString());
        bucket = org.apache.hadoop.fs.FileSystem.newInstance(URI.create("s3a://results"), site);
        lab.start(
                        "curl",
                        "--fail",
                        "--aws-sigv4",
                        "aws:amz:us-east-1:s3",
                        "--user",
                        "test:test",
                        "-H",
                        "x-amz-content-sha256: UNSIGNED-PAYLOAD",
                        "-X",
                        "PUT",
                        endpoint + "/results")
                .expect(0);
    }
}
