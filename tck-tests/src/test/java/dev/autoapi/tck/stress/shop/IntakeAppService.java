package dev.autoapi.tck.stress.shop;

import dev.autoapi.FileContent;
import dev.autoapi.PagedRequest;
import dev.autoapi.PagedResult;
import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;
import jakarta.json.JsonValue;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.FormParam;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/** Takes input of every kind that has a limit. */
@PermitAll
@RemoteService
public class IntakeAppService {

    public record Item(@Size(min = 1) String name) {}

    public record Tree(String name, Tree a) {}

    public record First(Second a) {}

    public record Second(Third a) {}

    public record Third(String name, Item a) {}

    public int addText(Item item) {
        return item.name().length();
    }

    public int addItems(List<@Valid Item> items) {
        return items.size();
    }

    public int addAnything(List<Object> values) {
        return values.size();
    }

    public String addValue(JsonValue value) {
        return value.getValueType().name();
    }

    public int addDecimals(List<BigDecimal> numbers) {
        return numbers.size();
    }

    public int addIntegers(List<BigInteger> numbers) {
        return numbers.size();
    }

    public Tree addTree(Tree tree) {
        return tree;
    }

    public Tree getTree(Tree tree) {
        return tree;
    }

    public int addForm(@FormParam("texts") List<String> texts) {
        return texts.size();
    }

    public int addFiles(List<FileContent> files) {
        return files.size();
    }

    public int getCount(List<Integer> n) {
        return n.size();
    }

    public PagedResult<First> getPage(PagedRequest page) {
        return new PagedResult<>(Collections.nCopies(page.maxResultCount(), new First(null)), 1_000_000);
    }
}
