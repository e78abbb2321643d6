package dev.autoapi.tck.security.libraries;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jwt.SignedJWT;
import dev.autoapi.RemoteService;
import jakarta.ws.rs.HeaderParam;
import java.text.ParseException;
import java.time.LocalDate;
import java.util.List;
import org.objectweb.asm.Type;

/** Uses the libraries that its WAR brings. */
@RemoteService
public class LibrariesAppService {

    public record Work(String nimbus, String asm, String jackson, LocalDate day) {}

    public Work get(@HeaderParam("Authorization") String authorization) throws ParseException, JsonProcessingException {
        SignedJWT token = SignedJWT.parse(authorization.substring("Bearer ".length()));
        return new Work(
                token.getHeader().getAlgorithm().getName(),
                Type.getDescriptor(String.class),
                new ObjectMapper().writeValueAsString(List.of(1, 2)),
                LocalDate.of(2026, 1, 2));
    }
}
