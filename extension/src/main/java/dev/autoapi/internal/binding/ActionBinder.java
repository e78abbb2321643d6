package dev.autoapi.internal.binding;

import dev.autoapi.internal.failure.FieldError;
import dev.autoapi.internal.failure.Refusal;
import dev.autoapi.internal.http.Exchange;
import dev.autoapi.model.ActionModel;
import dev.autoapi.model.ParameterModel;
import jakarta.json.Json;
import jakarta.json.bind.Jsonb;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the body and the single path, query and header values of one action. */
public final class ActionBinder {

    private final List<ParameterModel> inputs;
    private final Jsonb jsonb;

    public ActionBinder(ActionModel action, Jsonb jsonb) {
        this.inputs = action.inputs();
        this.jsonb = jsonb;
    }

    /** Returns a value for each of the action's inputs, or throws a {@link Refusal}. */
    public @Nullable Object[] bind(Exchange exchange) {
        @Nullable Object[] values = new Object[inputs.size()];
        List<FieldError> errors = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            ParameterModel input = inputs.get(i);
            try {
                values[i] = read(input, exchange);
                if (values[i] == null && input.required()) {
                    errors.add(new FieldError(input.name(), "is required"));
                }
            } catch (RuntimeException e) {
                errors.add(new FieldError(input.name(), "cannot be read"));
            }
        }
        if (!errors.isEmpty()) {
            throw Refusal.invalid(errors);
        }
        return values;
    }

    private @Nullable Object read(ParameterModel input, Exchange exchange) {
        if (input.source() == ParameterModel.Source.BODY) {
            return jsonb.fromJson(exchange.body(), input.type());
        }
        String text = switch (input.source()) {
            case PATH -> exchange.pathValues().get(input.name());
            case HEADER -> exchange.request().getHeaderString(input.name());
            default -> exchange.request().getUriInfo().getQueryParameters().getFirst(input.name());
        };
        return text == null ? null : jsonb.fromJson(Json.createValue(text).toString(), input.type());
    }
}
