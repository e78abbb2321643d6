package dev.autoapi.tck.results.plain;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

@Provider
public class TeapotMapper implements ExceptionMapper<TeapotMapper.Teapot> {

    /** A checked exception of the application's own. */
    public static class Teapot extends Exception {}

    @Override
    public Response toResponse(Teapot failure) {
        return Response.status(418).type("text/plain").entity("mapped").build();
    }
}
