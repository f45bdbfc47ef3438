package caresweep.solve.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NativeCacheTest {
    @TempDir
    Path path;

    @Test
    void soundFilesStayAndOthersAreMended() throws IOException {
        Path jar = path.resolve("natives.jar");
        List<String> names = List.of("kept", "cut", "changed", "gone");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry("linux/" + name));
                zip.write(name.getBytes(StandardCharsets.UTF_8));
            }
        }
        Path folder = NativeCache.privateFolder(path.resolve("cache/linux"));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            NativeCache.fill(folder, zip, "linux/");
            Object inode = Files.getAttribute(folder.resolve("kept"), "unix:ino");
            Files.writeString(folder.resolve("cut"), "c");
            Files.writeString(folder.resolve("changed"), "CHANGED");
            Files.move(folder.resolve("gone"), folder.resolve(".unfinished"));
            NativeCache.fill(folder, zip, "linux/");
            assertThat(Files.getAttribute(folder.resolve("kept"), "unix:ino")).isEqualTo(inode);
        }
        names.forEach(name -> assertThat(folder.resolve(name)).hasContent(name));
    }

    @ParameterizedTest
    @CsvSource({"cache/linux, rwxr-x---", "cache, rwxrwx---", "cache, rwx---rwx"})
    void aFolderThatOthersCanReachIsNotUsed(String open, String permissions) throws IOException {
        Path folder = NativeCache.privateFolder(path.resolve("cache/linux"));
        Files.setPosixFilePermissions(path.resolve(open), PosixFilePermissions.fromString(permissions));
        assertThatThrownBy(() -> NativeCache.privateFolder(folder)).hasMessageContaining(open + " ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cache", "cache/linux"})
    void norIsOneOfAnotherUser(String foreign) throws IOException {
        assumeTrue(Files.getAttribute(path, "unix:uid").equals(0), "only root can give a folder away");
        Path folder = NativeCache.privateFolder(path.resolve("cache/linux"));
        Files.setAttribute(path.resolve(foreign), "unix:uid", 12345);
        assertThatThrownBy(() -> NativeCache.privateFolder(folder)).hasMessageContaining(foreign + " ");
    }
}
