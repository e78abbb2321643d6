package dev.autoapi.tck.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** A multipart body, laid out as browsers do. */
public final class Form {

    public static final String TYPE = "multipart/form-data; boundary=----Boundary7MA4YWxk";
    static final String END = "\r\n------Boundary7MA4YWxk--\r\n";

    private final ByteArrayOutputStream parts = new ByteArrayOutputStream();

    public Form text(String name, String text) {
        return part("name=\"" + name + "\"", text.getBytes(UTF_8));
    }

    public Form file(String name, String fileName, String type, byte[] content) {
        return part("name=\"" + name + "\"; filename=\"" + fileName + "\"\r\nContent-Type: " + type, content);
    }

    /** Returns the body up to the end of its last part's content. */
    public byte[] unfinished() {
        return parts.toByteArray();
    }

    public byte[] bytes() {
        var whole = new ByteArrayOutputStream();
        whole.writeBytes(unfinished());
        whole.writeBytes(END.getBytes(UTF_8));
        return whole.toByteArray();
    }

    private Form part(String head, byte[] content) {
        String boundary = (parts.size() == 0 ? "" : "\r\n") + "------Boundary7MA4YWxk\r\n";
        parts.writeBytes((boundary + "Content-Disposition: form-data; " + head + "\r\n\r\n").getBytes(UTF_8));
        parts.writeBytes(content);
        return this;
    }
}
