package dev.autoapi.tck.results.plain;

import dev.autoapi.Caller;
import jakarta.enterprise.context.ContextNotActiveException;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import java.util.zip.GZIPOutputStream;

/** Does to an answer what applications' providers do: marks it, and on request compresses or drops its body. */
@Provider
public class Tampering implements ContainerResponseFilter, WriterInterceptor {

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        response.getHeaders().putSingle("X-Filtered", "yes");
        String wish = String.valueOf(request.getHeaderString("X-Tamper"));
        if (wish.equals("gzip")) {
            response.getHeaders().putSingle("Content-Encoding", "gzip");
        } else if (wish.equals("drop")) {
            response.setStatus(304);
            response.setEntity(null);
        } else if (wish.equals("name")) {
            response.getHeaders().putSingle("X-Caller", callerOnThisThread());
        }
    }

    private static String callerOnThisThread() {
        try {
            return CDI.current().select(Caller.class).get().name();
        } catch (ContextNotActiveException e) {
            return "";
        }
    }

    @Override
    public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
        if (context.getHeaders().containsKey("Content-Encoding")) {
            var compressed = new GZIPOutputStream(context.getOutputStream(), true);
            context.setOutputStream(compressed);
            context.proceed();
            compressed.finish();
        } else {
            context.proceed();
        }
    }
}
