package dev.autoapi;

import java.util.List;

/**
 * One page of a longer list: the answer to a {@link PagedRequest}.
 *
 * @param items the items on this page
 * @param totalCount how many items there are on all pages together
 * @param <T> the type of the items, whose simple properties are the ones that a caller can sort by
 */
public record PagedResult<T>(List<T> items, long totalCount) {

    public PagedResult {
        items = List.copyOf(items);
    }
}
