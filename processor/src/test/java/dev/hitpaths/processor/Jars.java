package dev.hitpaths.processor;

import com.palantir.javapoet.JavaFile;
import dev.hitpaths.HIT;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Finds and packs compiled classes, which are not yet in jars when the tests run. */
final class Jars {
  private Jars() {}

  static Path locationOf(Class<?> member) {
    try {
      return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static List<Path> processorPath() {
    return Stream.of(HitProcessor.class, HIT.class, JavaFile.class).map(Jars::locationOf).toList();
  }

  /** Packs a folder as {@code module.jar} in another. A jar is returned as it is. */
  static Path pack(Path classes, Path folder, String module) throws IOException {
    if (!Files.isDirectory(classes)) {
      return classes;
    }
    Path jar = Files.createDirectories(folder).resolve(module + ".jar");
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Automatic-Module-Name", module);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(
            new JarEntry(classes.relativize(file).toString().replace(File.separatorChar, '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
