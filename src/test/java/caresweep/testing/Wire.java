package caresweep.testing;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import javax.net.ServerSocketFactory;

/** A web server or proxy on loopback, which keeps the head of each request. It reaches nothing but loopback. */
public final class Wire implements AutoCloseable {
    public final List<String> requests = new CopyOnWriteArrayList<>();

    private final ServerSocket server;
    private final UnaryOperator<String> answers;

    /** {@code answers} gives an {@link #answer} for a request's head. With status 200, a CONNECT gets its tunnel. */
    public Wire(ServerSocketFactory sockets, UnaryOperator<String> answers) throws IOException {
        this.answers = answers;
        server = sockets.createServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
        inBackground(() -> {
            while (true) {
                Socket client = server.accept();
                inBackground(() -> serve(client));
            }
        });
    }

    public static String answer(int status, String body, String... headers) {
        return "HTTP/1.1 %s Words\r\nContent-Length: %s\r\nConnection: close\r\n%s\r\n%s"
                .formatted(
                        status, body.length(), headers.length == 0 ? "" : String.join("\r\n", headers) + "\r\n", body);
    }

    public String address() {
        return "127.0.0.1:" + server.getLocalPort();
    }

    private void serve(Socket client) throws IOException {
        try (client) {
            String head = head(client.getInputStream());
            requests.add(head);
            String answer = answers.apply(head);
            if (head.startsWith("CONNECT") && answer.startsWith("HTTP/1.1 200")) {
                tunnel(client, Integer.parseInt(head.split("[ :]")[2]));
            } else {
                client.getOutputStream().write(answer.getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private static void tunnel(Socket client, int port) throws IOException {
        try (Socket target = new Socket("127.0.0.1", port)) {
            client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(StandardCharsets.UTF_8));
            inBackground(() -> client.getInputStream().transferTo(target.getOutputStream()));
            target.getInputStream().transferTo(client.getOutputStream());
        }
    }

    private static String head(InputStream in) throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            int next = in.read();
            if (next < 0) {
                throw new IOException("the client has left");
            }
            head.append((char) next);
        }
        return head.toString().replaceAll("(?i)-authorization:", "-Authorization:");
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException e) {
                // One side has closed.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
