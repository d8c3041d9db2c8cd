package dev.hitpaths.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Eclipse JDT LS in a process of its own, and just enough of its protocol to be an editor. */
final class LanguageServer implements AutoCloseable {
  private static final int MINUTES_TO_LIVE = 4;

  private final Process process;
  private final InputStream in;
  private final Map<Integer, JsonObject> responses = new HashMap<>();
  private final Map<String, JsonArray> diagnostics = new HashMap<>();
  private boolean ready;
  private int requests;

  LanguageServer(Path java, Path server, Path work) throws IOException {
    Path launcher;
    try (Stream<Path> plugins = Files.list(server.resolve("plugins"))) {
      launcher =
          plugins
              .filter(jar -> jar.toString().contains("org.eclipse.equinox.launcher_"))
              .findFirst()
              .orElseThrow();
    }
    String system = System.getProperty("os.name");
    String suffix = system.startsWith("Mac") ? "mac" : system.startsWith("Win") ? "win" : "linux";
    Path configuration = Files.createDirectories(work.resolve("configuration"));
    Files.copy(
        server.resolve("config_" + suffix + "/config.ini"), configuration.resolve("config.ini"));
    // The server stays off the network: it can resolve no other host, and its Gradle plugin finds
    // a fresh list of versions in the cache, which it would otherwise download at start-up.
    Path hosts = Files.writeString(work.resolve("hosts"), "127.0.0.1 localhost\n");
    Path cache = work.resolve("cache");
    Files.writeString(
        Files.createDirectories(cache.resolve("tooling/gradle")).resolve("versions.json"), "[]");
    ProcessBuilder command =
        new ProcessBuilder(
                java.toString(),
                "-Xmx1g",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Duser.home=" + work,
                "-Djdk.net.hosts.file=" + hosts,
                "-Declipse.application=org.eclipse.jdt.ls.core.id1",
                "-Declipse.product=org.eclipse.jdt.ls.core.product",
                "-Dosgi.bundles.defaultStartLevel=4",
                "--add-modules=ALL-SYSTEM",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-jar",
                launcher.toString(),
                "-configuration",
                configuration.toString(),
                "-data",
                work.resolve("data").toString())
            .redirectError(work.resolve("server.log").toFile());
    command.environment().put("XDG_CACHE_HOME", cache.toString());
    process = command.start();
    in = new BufferedInputStream(process.getInputStream());
    // Ends a wait for something that never comes.
    CompletableFuture.delayedExecutor(MINUTES_TO_LIVE, TimeUnit.MINUTES)
        .execute(process::destroyForcibly);
  }

  /** Opens an Eclipse project. The importers that could reach for the network are off. */
  void open(Path project) throws IOException {
    Map<String, Boolean> off = Map.of("enabled", false);
    Map<String, ?> settings = Map.of("java", Map.of("import", Map.of("maven", off, "gradle", off)));
    request(
        "initialize",
        Map.of(
            "processId", ProcessHandle.current().pid(),
            "rootUri", project.toUri().toString(),
            "capabilities", Map.of(),
            "initializationOptions", Map.of("settings", settings)));
    tell("initialized", Map.of());
    await(() -> ready);
  }

  JsonElement request(String method, Object parameters) throws IOException {
    int id = ++requests;
    send(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", parameters));
    await(() -> responses.containsKey(id));
    JsonObject response = responses.remove(id);
    if (response.has("error")) {
      throw new IOException(method + " failed: " + response);
    }
    return response.get("result");
  }

  void tell(String method, Object parameters) throws IOException {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", parameters));
  }

  /** Waits until the marks on a file are as wanted, and returns them. */
  JsonArray awaitMarks(Path file, Predicate<JsonArray> wanted) throws IOException {
    String name = file.getFileName().toString();
    await(() -> diagnostics.containsKey(name) && wanted.test(diagnostics.get(name)));
    return diagnostics.get(name);
  }

  private void send(Map<String, ?> message) throws IOException {
    byte[] body = new Gson().toJson(message).getBytes(UTF_8);
    process
        .getOutputStream()
        .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    process.getOutputStream().write(body);
    process.getOutputStream().flush();
  }

  private void await(BooleanSupplier done) throws IOException {
    while (!done.getAsBoolean()) {
      int length = 0;
      for (String header = line(); !header.isEmpty(); header = line()) {
        if (header.startsWith("Content-Length:")) {
          length = Integer.parseInt(header.substring(header.indexOf(':') + 1).strip());
        }
      }
      receive(JsonParser.parseString(new String(in.readNBytes(length), UTF_8)).getAsJsonObject());
    }
  }

  private void receive(JsonObject message) throws IOException {
    String method = message.has("method") ? message.get("method").getAsString() : "";
    if (method.isEmpty()) {
      responses.put(message.get("id").getAsInt(), message);
    } else if (message.has("id")) {
      send(Map.of("jsonrpc", "2.0", "id", message.get("id"), "result", List.of()));
    } else if (method.equals("language/status")) {
      ready |= message.getAsJsonObject("params").get("type").getAsString().equals("ServiceReady");
    } else if (method.equals("textDocument/publishDiagnostics")) {
      JsonObject report = message.getAsJsonObject("params");
      String name = report.get("uri").getAsString().replaceAll(".*/", "");
      diagnostics.put(name, report.getAsJsonArray("diagnostics"));
    }
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new EOFException("The language server stopped. Its last marks were " + diagnostics);
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
