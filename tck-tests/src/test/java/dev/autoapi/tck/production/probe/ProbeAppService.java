package dev.autoapi.tck.production.probe;

import dev.autoapi.Caller;
import dev.autoapi.FileContent;
import dev.autoapi.RemoteService;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;

/** What the sample has no use for: a text in the path, a large upload and a {@code Location}. */
@RemoteService
public class ProbeAppService {

    @Inject
    Caller caller;

    public String get(String id) {
        return caller.name() + " " + id;
    }

    public Response create() {
        return Response.created(URI.create("app/probe/new")).build();
    }

    public long weigh(FileContent file) throws IOException {
        return file.stream().transferTo(OutputStream.nullOutputStream());
    }
}
