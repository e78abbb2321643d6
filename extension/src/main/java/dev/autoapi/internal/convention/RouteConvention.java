package dev.autoapi.internal.convention;

import static dev.autoapi.model.ModelInternals.suggestPath;
import static dev.autoapi.model.ModelInternals.suggestSource;

import dev.autoapi.FileContent;
import dev.autoapi.PagedRequest;
import dev.autoapi.internal.reflect.Types;
import dev.autoapi.internal.routing.Template;
import dev.autoapi.model.ActionModel;
import dev.autoapi.model.ParameterModel;
import dev.autoapi.model.ParameterModel.Source;
import dev.autoapi.model.ServiceModel.Style;
import jakarta.ws.rs.HttpMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Derives an action's path and its parameters' sources from its name and verb. What is explicit stays. */
final class RouteConvention {

    private static final Set<String> VERBS_WITHOUT_BODY =
            Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.DELETE, HttpMethod.OPTIONS);

    private RouteConvention() {}

    static void apply(ActionModel action) {
        List<Class<?>> neverFromBody = RouteOptions.of(action.service()).neverFromBody;
        List<ParameterModel> uploads = action.parameters().stream()
                .filter(parameter -> FileTypes.holdsFile(parameter.type()))
                .toList();
        if (uploads.size() == 1 && uploads.get(0).type() == FileContent.class) {
            uploads.get(0).require();
        }
        for (ParameterModel parameter : action.parameters()) {
            Class<?> type = Types.raw(parameter.type());
            if (neverFromBody.stream().anyMatch(never -> never.isAssignableFrom(type))
                    || isPageBesideBody(parameter, action)) {
                suggestSource(parameter, Source.QUERY);
            } else if (!uploads.isEmpty()) {
                suggestSource(parameter, Source.FORM);
            } else {
                boolean body = !VERBS_WITHOUT_BODY.contains(action.verb()) && !SimpleTypes.isSimple(parameter.type());
                suggestSource(parameter, body ? Source.BODY : Source.QUERY);
            }
        }
        if (action.hasExplicitPath()) {
            List<String> variables =
                    Template.parse(action.path()).map(Template::variables).orElse(List.of());
            action.parameters().stream()
                    .filter(parameter -> fitsPath(parameter))
                    .filter(parameter -> variables.containsAll(PathVariables.ifFromPath(parameter)))
                    .forEach(parameter -> suggestSource(parameter, Source.PATH));
        } else {
            suggestPath(action, conventionalPath(action));
        }
    }

    /** A search that posts its criteria still has room for its page in the query. */
    private static boolean isPageBesideBody(ParameterModel parameter, ActionModel action) {
        return parameter.type() == PagedRequest.class
                && action.parameters().stream()
                        .filter(other -> other.type() != PagedRequest.class)
                        .anyMatch(other -> other.hasExplicitSource()
                                ? other.source() == Source.BODY
                                : !SimpleTypes.isSimple(other.type()));
    }

    private static String conventionalPath(ActionModel action) {
        boolean rest = action.service().style() == Style.REST;
        List<String> segments = new ArrayList<>();
        if (rest) {
            action.parameters().stream()
                    .filter(parameter -> parameter.name().equals("id") && fitsPath(parameter))
                    .forEach(id -> {
                        suggestSource(id, Source.PATH);
                        addVariables(id, segments);
                    });
        }
        if (!action.name().isEmpty()) {
            segments.add(action.name());
            if (rest) {
                secondaryId(action).ifPresent(id -> suggestSource(id, Source.PATH));
            }
        }
        action.parameters().forEach(parameter -> addVariables(parameter, segments));
        return String.join("/", segments);
    }

    private static Optional<ParameterModel> secondaryId(ActionModel action) {
        List<ParameterModel> ids = action.parameters().stream()
                .filter(parameter -> parameter.name().endsWith("Id") && SimpleTypes.isSimple(parameter.type()))
                .filter(parameter ->
                        parameter.required() && (!parameter.hasExplicitSource() || parameter.source() == Source.PATH))
                .toList();
        return ids.size() == 1 ? Optional.of(ids.get(0)) : Optional.empty();
    }

    private static void addVariables(ParameterModel parameter, List<String> segments) {
        PathVariables.of(parameter).stream()
                .map(name -> "{" + name + "}")
                .filter(segment -> !segments.contains(segment))
                .forEach(segments::add);
    }

    private static boolean fitsPath(ParameterModel parameter) {
        Class<?> type = Types.raw(parameter.type());
        return type.isRecord() ? type.getRecordComponents().length > 0 : SimpleTypes.isSimple(parameter.type());
    }
}
