package dev.autoapi.internal.wire;

import dev.autoapi.internal.settings.Problems;
import dev.autoapi.model.ActionModel;
import jakarta.json.spi.JsonProvider;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.function.BiFunction;

/** Checks the results of one deployment's actions, and makes their writers. */
public final class Results {

    private final BiFunction<Object, Type, String> json;
    private final Envelope envelope = new Envelope(JsonProvider.provider().createParserFactory(Map.of()));
    private final Problems problems;

    public Results(BiFunction<Object, Type, String> json, Problems problems) {
        this.json = json;
        this.problems = problems;
    }

    public ResultWriter writerOf(ActionModel action) {
        ActionResult result = ActionResult.of(action);
        Produced.check(action, result, problems);
        return new ResultWriter(result, json, envelope);
    }
}
