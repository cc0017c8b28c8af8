package org.fragilis.catalog.repository;

import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Numbers;

/** Reads a repository over http or https. */
final class WebStore implements Store {
    /** What each time-out period must bring, so that a server cannot hold a reader by sending a byte now and then. */
    private static final int LEAST_PROGRESS = 64 << 10;

    private final String root;
    private final Duration timeout;
    private final HttpClient client;

    WebStore(String address, Duration timeout) {
        try {
            URI uri = new URI(address.replace(" ", "%20"));
            if (uri.getHost() == null
                    || uri.getPort() > 0xffff
                    || uri.getUserInfo() != null
                    || uri.getQuery() != null
                    || uri.getFragment() != null) {
                throw new URISyntaxException(address, "not a plain address");
            }
            this.root = uri.toString().replaceFirst("/(index\\.(html|json))?$", "") + "/";
        } catch (URISyntaxException e) {
            throw new InvalidInputException(
                    "the address of a repository is a host and a path, such as"
                            + " https://example.org/catalogs, with no user name, password or query",
                    e);
        }
        this.timeout = timeout;
        this.client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
    }

    @Override
    public String place(String path) {
        return root + path;
    }

    @Override
    public Optional<byte[]> read(String path, int limit) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        // Completes with the status as soon as there is no need to wait for more.
        CompletableFuture<Integer> outcome = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> exchange =
                client.sendAsync(HttpRequest.newBuilder(URI.create(place(path))).build(), head -> {
                    if (head.statusCode() != 200) {
                        outcome.complete(head.statusCode());
                    }
                    return HttpResponse.BodySubscribers.ofByteArrayConsumer(chunk -> chunk.ifPresent(bytes -> {
                        body.write(bytes, 0, Math.min(bytes.length, limit + 1 - body.size()));
                        if (body.size() > limit) {
                            outcome.complete(head.statusCode());
                        }
                    }));
                });
        try {
            int status = await(
                    exchange.thenApply(HttpResponse::statusCode).applyToEither(outcome, first -> first), body, path);
            if (status != 200 && status != 404) {
                throw new InvalidInputException(
                        place(path) + ": the server answered with HTTP status " + status + "; check the address");
            }
            return status == 200 ? Optional.of(body.toByteArray()) : Optional.empty();
        } finally {
            exchange.cancel(true);
        }
    }

    private int await(Future<Integer> status, ByteArrayOutputStream body, String path) {
        int received = 0;
        while (true) {
            try {
                return status.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (body.size() - received < LEAST_PROGRESS) {
                    throw new InvalidInputException(
                            place(path) + ": timed out: the server sent under " + (LEAST_PROGRESS >> 10) + " KiB in "
                                    + Numbers.text(timeout.toMillis() / 1000.0) + " s; try again later",
                            e);
                }
                received = body.size();
            } catch (ExecutionException e) {
                String reason = e.getCause() instanceof ConnectException || e.getCause() == null
                        ? "no connection"
                        : Objects.requireNonNullElse(e.getCause().getMessage(), "the connection broke");
                throw new InvalidInputException(
                        place(path) + ": cannot fetch it: " + reason + "; check the address and the network", e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InvalidInputException(place(path) + ": interrupted while fetching it", e);
            }
        }
    }
}
