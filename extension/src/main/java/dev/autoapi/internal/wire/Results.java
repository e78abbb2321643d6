package dev.autoapi.internal.wire;

import dev.autoapi.internal.settings.Problems;
import dev.autoapi.internal.wire.ActionResult.Kind;
import dev.autoapi.model.ActionModel;
import jakarta.json.spi.JsonProvider;
import java.lang.reflect.Type;
import java.util.EnumSet;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** Checks the results of one deployment's actions, and makes their writers. */
public final class Results {

    private final BiFunction<Object, Type, String> json;
    private final Envelope envelope = new Envelope(JsonProvider.provider().createParserFactory(Map.of()));
    private final BiConsumer<Type, ActionModel> typeCheck;
    private final Problems problems;

    public Results(BiFunction<Object, Type, String> json, BiConsumer<Type, ActionModel> typeCheck, Problems problems) {
        this.typeCheck = typeCheck;
        this.json = json;
        this.problems = problems;
    }

    public ResultWriter writerOf(ActionModel action) {
        ActionResult result = ActionResult.of(action);
        Produced.check(action, result, problems);
        if (EnumSet.of(Kind.JSON, Kind.STREAM, Kind.EVENTS).contains(result.kind())) {
            typeCheck.accept(result.type(), action);
        }
        return new ResultWriter(result, json, envelope);
    }
}
