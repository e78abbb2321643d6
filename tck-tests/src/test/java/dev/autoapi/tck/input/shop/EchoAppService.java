package dev.autoapi.tck.input.shop;

import dev.autoapi.RemoteService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.JsonValue;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.Consumes;
import java.util.List;
import java.util.Optional;

@RemoteService
@ApplicationScoped
public class EchoAppService {

    public Order order(@Valid Order order) {
        return order;
    }

    public List<Order.Line> lines(List<Order.Line> lines) {
        return lines;
    }

    public int validLines(List<Order.@Valid Line> lines) {
        return lines.size();
    }

    public int getWordCount(List<@NotBlank String> words) {
        return words.size();
    }

    public List<@NotBlank String> getBlanks() {
        return List.of(" ");
    }

    public JsonValue json(JsonValue value) {
        return value;
    }

    public Object object(Object value) {
        return value;
    }

    @Consumes("application/merge-patch+json")
    public JsonValue merge(JsonValue patch) {
        return patch;
    }

    public boolean maybe(Optional<Order.Line> line) {
        return line.isPresent();
    }
}
