package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Duck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hadoop's S3A connector against S3Proxy on loopback, with the result folder at the root of a bucket. */
class ObjectStoreIT {
    @TempDir
    Path folder;

    @Test
    void aSweepIsKilledResumedAndChangedInABucket() throws Exception {
        Study.write(folder);
        try (Lab lab = new Lab(folder)) {
            Path bucket = Files.createDirectories(folder.resolve("store/results"));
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
            first.await("stored runs", () -> !Study.journal(bucket).isEmpty());
            first.stop();
            Map<String, Instant> early = Study.journal(bucket);
            lab.start(sweep).expect(0);
            assertThat(Duck.repeatable(bucket)).isEqualTo(Study.expected(folder));
            Study.assertNotSolvedAgain(bucket, early);
            assertThat(Study.journal(bucket)).isEmpty();

            Files.writeString(
                    folder.resolve("job.yaml"),
                    Files.readString(folder.resolve("job.yaml")).replace("1..6", "1..2"));
            assertThat(lab.start(sweep).expect(0)).contains("8 stored, 0 to do");
            assertThat(Duck.lines(bucket, "SELECT count(*) FROM runs")).containsExactly("8");
            assertThat(Duck.lines(bucket.resolve("earlier"), "SELECT count(*) FROM runs"))
                    .containsExactly("16");
            assertThat(bucket.resolve("report.html")).exists();
        }
    }

    private void startStore(Lab lab) throws IOException, InterruptedException {
        String endpoint = "http://127.0.0.1:" + Lab.freePort();
        Path settings =
                Files.writeString(folder.resolve("s3proxy.conf"), """
                s3proxy.endpoint=%s
                s3proxy.authorization=aws-v2-or-v4
                s3proxy.identity=test
                s3proxy.credential=test
                s3proxy.ignore-unknown-headers=true
                jclouds.provider=filesystem-nio2
                jclouds.identity=test
                jclouds.credential=test
                jclouds.filesystem.basedir=%s
                """.formatted(endpoint, folder.resolve("store")));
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
    }
}
