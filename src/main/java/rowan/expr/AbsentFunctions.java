package rowan.expr;

import org.jspecify.annotations.Nullable;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Says why there is no function of some name, and what does its work here. */
final class AbsentFunctions {
    private AbsentFunctions() {}

    static RowanException explain(String name) {
        String features = featuresOf(name);
        if (features != null) {
            return new RowanException(SqlState.NOT_SUPPORTED, features + " are not supported")
                    .withHint(equivalent(name));
        }
        String hint = equivalent(name);
        return new RowanException(SqlState.UNDEFINED_FUNCTION, "function " + name + " does not exist")
                .withHint(hint != null ? hint : Names.didYouMean(name, Typing.functionNames()));
    }

    private static @Nullable String featuresOf(String name) {
        if (name.startsWith("json") || name.endsWith("_json") || name.endsWith("_jsonb")) {
            return "json values";
        } else if (name.startsWith("array") || name.endsWith("_array")) {
            return "arrays";
        }
        return switch (name) {
            case "any", "some", "unnest", "cardinality", "regexp_match", "regexp_matches" -> "arrays";
            case "nextval", "currval", "setval", "lastval" -> "sequences";
            case "grouping" -> "grouping sets, rollup and cube";
            default -> null;
        };
    }

    private static @Nullable String equivalent(String name) {
        return switch (name) {
            case "last_insert_rowid", "last_insert_id", "lastval", "currval", "changes" ->
                "end the statement that makes the change with returning";
            case "generate_series" -> "it gives rows, so it stands in from";
            case "year", "quarter", "month", "week", "day", "hour", "minute", "second" ->
                "write extract(" + name + " from ...)";
            case "datediff", "timediff", "timestampdiff" -> "subtract the one from the other";
            case "dateadd", "date_add", "date_sub", "timestampadd" -> "add an interval, as in d + interval '3 days'";
            case "getdate", "sysdate", "clock_timestamp" -> "use now()";
            case "curdate" -> "use current_date";
            case "date_format" -> "use to_char or strftime";
            case "nvl", "isnull" -> "use coalesce";
            case "len" -> "use length";
            case "locate", "charindex" -> "write position(part in text)";
            case "array_agg", "listagg" -> "use string_agg";
            case "any", "some" -> "use in (...)";
            case "regexp_match", "regexp_matches" -> "use regexp_substr";
            default -> null;
        };
    }
}
