package dev.autoapi.tck.manual;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Java as its tokens, so that layout and comments do not count. */
record Code(List<String> tokens) {

    private static final List<String> ANY_BODY = List.of("{", "...", "}");
    private static final Pattern TOKEN =
            Pattern.compile("//.*|/\\*(?s:.*?)\\*/|\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])++'|\\w+|\\.{3}|\\S");

    static Code of(String source) {
        return new Code(TOKEN.matcher(source)
                .results()
                .map(MatchResult::group)
                .filter(token -> !token.startsWith("//") && !token.startsWith("/*"))
                .toList());
    }

    /** Tells whether the snippet stands here in one piece. Its <code>{ ... }</code> stands for any body. */
    boolean contains(Code snippet) {
        return IntStream.range(0, tokens.size()).anyMatch(start -> hasAt(start, snippet.tokens));
    }

    private boolean hasAt(int start, List<String> snippet) {
        int here = start;
        int there = 0;
        while (there < snippet.size()) {
            if (here == tokens.size() || !tokens.get(here).equals(snippet.get(there))) {
                return false;
            }
            boolean anyBody = snippet.subList(there, Math.min(there + ANY_BODY.size(), snippet.size()))
                    .equals(ANY_BODY);
            here = anyBody ? afterBody(here) : here + 1;
            there += anyBody ? ANY_BODY.size() : 1;
        }
        return true;
    }

    private int afterBody(int opening) {
        int next = opening + 1;
        while (!tokens.get(next).equals("}")) {
            next = tokens.get(next).equals("{") ? afterBody(next) : next + 1;
        }
        return next + 1;
    }
}
