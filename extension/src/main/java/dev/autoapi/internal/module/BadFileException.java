package dev.autoapi.internal.module;

/** Says what is wrong with a file, as the end of a sentence that starts with the file's name, and what to do. */
final class BadFileException extends Exception {

    private static final long serialVersionUID = 1L;

    private final String fault;
    private final String fix;

    BadFileException(String fault, String fix) {
        super(fault);
        this.fault = fault;
        this.fix = fix;
    }

    String about(String file) {
        return file + " " + fault;
    }

    String fix() {
        return fix;
    }
}
