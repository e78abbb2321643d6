package dev.autoapi;

import java.util.List;

/**
 * The page that a caller asks for, as in {@code ?skipCount=20&maxResultCount=10&sorting=title desc,year}.
 *
 * <pre>{@code
 * public PagedResult<BookDto> getList(BookFilter filter, PagedRequest page) { ... }
 * }</pre>
 *
 * <p>A caller can sort only by the simple properties of the items that the action returns. Any other name is refused
 * before the action is called.
 *
 * @param skipCount how many items to leave out; 0 when the caller gives none
 * @param maxResultCount how many items to return at most; 10 when the caller gives none
 * @param sorting the order of the items, most significant first; empty when the caller gives none
 */
public record PagedRequest(int skipCount, int maxResultCount, List<Sort> sorting) {

    public PagedRequest {
        if (skipCount < 0 || maxResultCount < 1) {
            throw new IllegalArgumentException("A page needs a skipCount of 0 or more and a maxResultCount of 1 or"
                    + " more, but has " + skipCount + " and " + maxResultCount + ".");
        }
        sorting = List.copyOf(sorting);
    }

    /**
     * One key of a sort order.
     *
     * @param property the Java name of a property of the returned items, such as {@code title} or {@code author.name}
     * @param descending whether the greatest value comes first
     */
    public record Sort(String property, boolean descending) {}
}
