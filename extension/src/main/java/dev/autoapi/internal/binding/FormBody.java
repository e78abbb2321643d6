package dev.autoapi.internal.binding;

import dev.autoapi.internal.files.Uploads;
import dev.autoapi.internal.json.BodyText;
import dev.autoapi.internal.text.Fields;
import dev.autoapi.internal.text.UrlEncoding;
import dev.autoapi.internal.types.Direction;
import dev.autoapi.internal.types.ObjectShape;
import dev.autoapi.internal.types.Shape;
import dev.autoapi.internal.types.Shapes;
import dev.autoapi.internal.types.TypeCatalog;
import dev.autoapi.internal.values.Limits;
import dev.autoapi.model.ParameterModel.Source;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the form of one action: URL-encoded, multipart, or where it takes one file, that file as the whole body. */
final class FormBody {

    private final Uploads uploads;
    private final Limits limits;
    private final boolean takesFiles;
    private final @Nullable String onlyFile;
    private final boolean needsItsFile;

    FormBody(List<Input> inputs, TypeCatalog catalog, Uploads uploads, Limits limits) {
        this.uploads = uploads;
        this.limits = limits;
        List<Input> fields = new ArrayList<>();
        inputs.forEach(input -> collectFields(input, fields, 0));
        List<@Nullable String> files = new ArrayList<>();
        boolean required = fields.size() == 1;
        for (Input field : fields) {
            Shape shape = catalog.shape(field.type(), Direction.IN, field.annotations());
            if (shape.onTheWire() instanceof ObjectShape object) {
                object.properties(Direction.IN).forEach(property -> addFile(property.name(), property.shape(), files));
            } else {
                addFile(field.name(), shape, files);
                required |= field.required() && shape instanceof Shape.File;
            }
        }
        this.takesFiles = !files.isEmpty();
        this.onlyFile = files.size() == 1 ? files.get(0) : null;
        this.needsItsFile = required;
    }

    private static void collectFields(Input input, List<Input> fields, int depth) {
        if (input.source() == Source.FORM) {
            fields.add(input);
        } else if (input.source() == Source.BEAN && depth < BeanParams.DEEPEST) {
            BeanParams.parts(input).forEach(part -> collectFields(part.input(), fields, depth + 1));
        }
    }

    /** Adds the name of a single file, and null for files in a list or an object, which only a form can bring. */
    private static void addFile(String name, Shape shape, List<@Nullable String> files) {
        if (Shapes.reaches(shape, Direction.IN, Shape.File.class::isInstance)) {
            files.add(shape.onTheWire() instanceof Shape.File ? name : null);
        }
    }

    Fields read(RequestValues request) {
        Fields fields = readBody(request, request.contentType());
        // A body that is one file leaves no other place for the values that go with it.
        return takesFiles ? fields.orElse(request.query()) : fields;
    }

    private Fields readBody(RequestValues request, ContentType type) {
        var fields = new Fields();
        if (type.isMultipart()) {
            uploads.readParts(request.exchange(), fields::add, fields::addFile);
            return fields;
        } else if (onlyFile != null && (needsItsFile || !type.isForm())) {
            // curl labels any body as a form unless it is told otherwise.
            return request.isBodyEmpty() ? fields : fields.addFile(onlyFile, uploads.readBody(request.exchange()));
        } else if (type.isForm()) {
            Charset charset = BodyText.charset(type.charset());
            byte[] bytes = request.bytes();
            return bytes.length == 0
                    ? alreadyRead(request)
                    : UrlEncoding.parse(BodyText.decode(bytes, charset), charset, limits, "form");
        } else if (request.isBodyEmpty()) {
            return fields;
        }
        throw type.refusal((takesFiles ? "" : "application/x-www-form-urlencoded or ") + "multipart/form-data");
    }

    /** A servlet filter that asks for a parameter makes the container read the form, and list it after the query. */
    private static Fields alreadyRead(RequestValues request) {
        var fields = new Fields();
        request.exchange().servletRequest().getParameterMap().forEach((name, values) -> {
            for (int i = request.query().count(name); i < values.length; i++) {
                fields.add(name, values[i]);
            }
        });
        return fields;
    }
}
