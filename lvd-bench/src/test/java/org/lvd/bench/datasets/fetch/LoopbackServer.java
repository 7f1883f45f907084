package org.lvd.bench.datasets.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Serves files from memory on 127.0.0.1, and fails in the ways that real servers do. */
final class LoopbackServer implements AutoCloseable {
  final Map<String, byte[]> files = new ConcurrentHashMap<>();

  /** The offset that each request asked for. */
  final List<Integer> requests = new CopyOnWriteArrayList<>();

  /** How many more bytes are sent before every transfer is cut. */
  final AtomicInteger budget = new AtomicInteger(Integer.MAX_VALUE);

  /**
   * Answers to give before any file: a status, and perhaps a blank and a {@code Retry-After}, or
   * else settings such as {@code 403+reset=30+remaining=0+body=text}. A reset is in seconds from
   * now.
   */
  final Queue<String> refusals = new ConcurrentLinkedQueue<>();

  volatile int bytesPerAnswer = Integer.MAX_VALUE;
  volatile boolean honoursRanges = true;

  private final HttpServer server;

  LoopbackServer() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  private void answer(HttpExchange exchange) throws IOException {
    byte[] file = files.get(exchange.getRequestURI().getPath().substring(1));
    String range = exchange.getRequestHeaders().getFirst("Range");
    int asked = range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
    requests.add(asked);
    String refusal = file == null ? "404" : refusals.poll();
    if (refusal != null) {
      refuse(exchange, refusal);
      return;
    }
    int from = honoursRanges ? asked : 0;
    int count = Math.min(file.length - from, Math.min(bytesPerAnswer, budget.get()));
    budget.addAndGet(-count);
    exchange.sendResponseHeaders(from > 0 ? 206 : 200, file.length - from);
    exchange.getResponseBody().write(file, from, count);
    exchange.getResponseBody().flush();
    if (from + count < file.length) {
      throw new IOException("The server drops the connection when a handler throws");
    }
    exchange.close();
  }

  private static void refuse(HttpExchange exchange, String refusal) throws IOException {
    if (refusal.startsWith(" ", 3)) {
      exchange.getResponseHeaders().set("Retry-After", refusal.substring(4));
    }
    String body = "refused";
    for (String setting : refusal.split("\\+", -1)) {
      String value = setting.substring(setting.indexOf('=') + 1);
      if (setting.startsWith("reset=")) {
        long reset = Instant.now().getEpochSecond() + Long.parseLong(value);
        exchange.getResponseHeaders().set("x-ratelimit-reset", Long.toString(reset));
      } else if (setting.startsWith("remaining=")) {
        exchange.getResponseHeaders().set("x-ratelimit-remaining", value);
      } else if (setting.startsWith("body=")) {
        body = value;
      }
    }
    exchange.sendResponseHeaders(Integer.parseInt(refusal.substring(0, 3)), body.length());
    exchange.getResponseBody().write(body.getBytes(UTF_8));
    exchange.close();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
