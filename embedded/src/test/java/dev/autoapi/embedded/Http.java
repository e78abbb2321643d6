package dev.autoapi.embedded;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

final class Http {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Http() {}

    /** Returns the status and the body, with a space between. */
    static String get(URI uri, String... authorization) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(uri);
        for (String value : authorization) {
            request.header("Authorization", value);
        }
        var response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        return response.statusCode() + " " + response.body();
    }
}
