package rowan.expr.function;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rowan.expr.Typing.Category;
import rowan.value.Type;

/**
 * The functions of one category, by name. Each table is filled when first searched, so that a statement with no call
 * pays for none. All the overloads of a name are in one table.
 */
public final class FunctionTable {
    private static final List<Category> SEARCH_ORDER =
            List.of(Category.NUMBER, Category.TEXT, Category.TIME, Category.GENERAL);

    private final Map<String, List<Overload>> overloads = new HashMap<>();

    FunctionTable() {}

    /** The overloads of a function or an operator; none if there is no such name. */
    public static List<Overload> find(String name) {
        for (Category category : SEARCH_ORDER) {
            List<Overload> found = of(category).overloads.get(name);
            if (found != null) {
                return found;
            }
        }
        return List.of();
    }

    /** The names of a category's scalar functions, without its operators. */
    public static List<String> names(Category category) {
        List<String> names = new ArrayList<>(of(category).overloads.keySet());
        names.removeIf(name -> !Character.isLetter(name.charAt(0)));
        return names;
    }

    private static FunctionTable of(Category category) {
        return switch (category) {
            case NUMBER -> NumberFunctions.TABLE;
            case TEXT -> TextFunctions.TABLE;
            case TIME -> TimeFunctions.TABLE;
            case GENERAL -> GeneralFunctions.TABLE;
            case AGGREGATE -> new FunctionTable();
        };
    }

    /** Adds an overload under one or more names, with blanks between them. */
    Overload add(String names, Type result, Overload.Body body, Type... parameters) {
        return make(names, result, (call, inputs) -> body, parameters);
    }

    /** Adds an overload that has its code made afresh for each call. */
    Overload make(String names, Type result, Overload.Maker maker, Type... parameters) {
        String[] each = names.split(" ", -1);
        Overload overload = new Overload(each[0], result, maker, parameters);
        for (String name : each) {
            overloads.computeIfAbsent(name, unused -> new ArrayList<>()).add(overload);
        }
        return overload;
    }
}
