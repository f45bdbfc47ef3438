package caresweep.cluster;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.util.functional.RemoteIterators;

/** An empty bucket in S3Proxy on loopback. Its objects are named by their paths from the bucket's root. */
final class ObjectStore implements AutoCloseable {
    static final String BUCKET = "s3a://results";

    private final Path folder;
    private final FileSystem bucket;

    /** Starts the store, which ends with the lab, and gives the lab a Spark that reaches it. */
    ObjectStore(Lab lab) throws IOException, InterruptedException {
        folder = lab.folder;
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
        bucket = FileSystem.newInstance(URI.create(BUCKET), site);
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

    /** The objects at any depth below a folder, which need not exist. */
    List<String> objects(String below) {
        try {
            return RemoteIterators.toList(bucket.listFiles(path(below), true)).stream()
                    .map(object -> object.getPath().toUri().getPath().substring(1))
                    .toList();
        } catch (FileNotFoundException none) {
            return List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean hasJournal() {
        return objects("").stream().anyMatch(ObjectStore::isJournal);
    }

    static boolean isJournal(String file) {
        return file.endsWith(".json") || file.endsWith(".avro");
    }

    /** Copies the whole bucket into a new folder. */
    Path download() throws IOException {
        Path copy = Files.createTempDirectory(folder, "copy");
        for (String object : objects("")) {
            download(object, copy.resolve(object));
        }
        return copy;
    }

    void download(String object, Path target) throws IOException {
        FileUtils.copyInputStreamToFile(bucket.open(path(object)), target.toFile());
    }

    private static org.apache.hadoop.fs.Path path(String object) {
        return new org.apache.hadoop.fs.Path("/" + object);
    }

    @Override
    public void close() throws IOException {
        bucket.close();
    }
}
