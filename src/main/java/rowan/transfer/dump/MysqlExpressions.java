package rowan.transfer.dump;

import java.util.List;
import java.util.Map;
import rowan.sql.TokenKind;

/** Rewrites MySQL's own operators and functions, for {@link Expressions}. */
final class MysqlExpressions {
    private static final Map<String, String> FUNCTIONS = Map.of(
            "length", "octet_length",
            "lcase", "lower",
            "ucase", "upper",
            "curdate", "current_date",
            "curtime", "current_time",
            "uuid", "gen_random_uuid",
            "rand", "random",
            "truncate", "trunc");

    /** What follows a percent sign in {@code date_format}, as {@code to_char} spells it. */
    private static final Map<Character, String> DATE_FIELDS = Map.ofEntries(
            Map.entry('Y', "YYYY"),
            Map.entry('y', "YY"),
            Map.entry('M', "FMMonth"),
            Map.entry('b', "Mon"),
            Map.entry('m', "MM"),
            Map.entry('c', "FMMM"),
            Map.entry('d', "DD"),
            Map.entry('e', "FMDD"),
            Map.entry('W', "FMDay"),
            Map.entry('a', "Dy"),
            Map.entry('H', "HH24"),
            Map.entry('h', "HH12"),
            Map.entry('i', "MI"),
            Map.entry('s', "SS"),
            Map.entry('p', "AM"),
            Map.entry('T', "HH24:MI:SS"));

    private MysqlExpressions() {}

    static void translate(Draft draft, int at) {
        String word = draft.word(at);
        if (word.equals("/")) {
            // MySQL's division of whole numbers keeps the fraction.
            draft.prepend(at, "* 1.0");
        } else if (word.equals("||")) {
            draft.replace(at, at + 1, "or");
        } else if (draft.is(at, "<= >")) {
            draft.replace(at, at + 2, "is not distinct from");
        } else if (word.equals("mod") && endsOperand(draft, at - 1)) {
            draft.replace(at, at + 1, "%");
        } else if (word.equals("div") && endsOperand(draft, at - 1)) {
            throw Load.refuse("divisions by MySQL's div", at).withHint("write div(a, b)");
        } else if (draft.is(at, "! (") || draft.is(at, "! exists (")) {
            draft.replace(at, at + 1, "(not");
            draft.append(draft.next(draft.skip(at + 1, "exists")) - 1, ")");
        } else if (Literal.isCharacterSet(draft, at)) {
            draft.drop(at, at + 1);
        } else if (draft.is(at + 1, "(") && !draft.is(at - 1, "references")) {
            call(draft, at, word);
        }
    }

    private static boolean endsOperand(Draft draft, int at) {
        return draft.is(at, ")") || draft.is(at, TokenKind.NUMBER) || draft.is(at, TokenKind.QUOTED_NAME);
    }

    private static void call(Draft draft, int at, String function) {
        int close = draft.next(at + 1) - 1;
        List<Draft.Range> arguments = draft.itemsIn(at + 1);
        switch (function) {
            case "if" -> {
                draft.replace(at, at + 2, "iif(cast(");
                draft.prepend(Math.max(at + 2, draft.find(at + 2, close, ",")), "as boolean)");
            }
            case "concat" -> {
                // It gives null if any argument is null, as the operator does.
                draft.replace(at, at + 2, "(cast(");
                for (Draft.Range argument : arguments) {
                    draft.replace(
                            argument.to(),
                            argument.to() + 1,
                            argument.to() == close ? "as text))" : "as text) || cast(");
                }
            }
            case "year", "quarter", "month", "day", "hour", "minute" ->
                respell(draft, at, "extract(" + function + " from", ")");
            case "dayofmonth" -> respell(draft, at, "extract(day from", ")");
            case "to_days" -> respell(draft, at, "(cast(", "as date) - date '0001-01-01' + 366)");
            case "datediff" -> respell(draft, at, "(cast(", "as date) - cast(", "as date))");
            case "date_add" -> respell(draft, at, "(", "+", ")");
            case "date_sub" -> respell(draft, at, "(", "-", ")");
            case "locate" -> respell(draft, at, "position((", ") in (", "))");
            case "date_format" -> {
                if (arguments.size() == 2 && arguments.get(1).from() == close - 1) {
                    respell(draft, at, "to_char(cast(", "as timestamp),", ")");
                    draft.replace(close - 1, close, draft.string(picture(draft, close - 1)));
                }
            }
            case "group_concat" -> {
                int separator = draft.find(at + 2, close, "separator");
                if (separator >= 0) {
                    int order = draft.find(at + 2, close, "order by");
                    draft.drop(separator, close);
                    draft.prepend(order >= 0 ? order : separator, ", " + draft.string(draft.value(separator + 1)));
                }
            }
            case "convert" -> {
                if (draft.is(close - 2, "using")) {
                    draft.drop(at, at + 1);
                    draft.drop(close - 2, close);
                }
            }
            case "format", "greatest", "least", "log" ->
                throw Load.refuse("calls of MySQL's " + function, at)
                        .withHint("Rowan's " + function + " gives other results");
            case "timestampdiff", "timestampadd" -> throw Load.refuse("calls of MySQL's " + function, at);
            default -> {
                if (FUNCTIONS.containsKey(function)) {
                    draft.replace(at, at + 1, FUNCTIONS.get(function));
                }
            }
        }
    }

    /** Puts SQL before, between and after a call's arguments. A call with another number of them stays as it is. */
    private static void respell(Draft draft, int at, String... pieces) {
        List<Draft.Range> arguments = draft.itemsIn(at + 1);
        if (arguments.size() == pieces.length - 1) {
            draft.replace(at, at + 2, pieces[0]);
            for (int i = 0; i < arguments.size(); i++) {
                draft.replace(arguments.get(i).to(), arguments.get(i).to() + 1, pieces[i + 1]);
            }
        }
    }

    private static String picture(Draft draft, int token) {
        if (!draft.is(token, TokenKind.STRING) && !draft.is(token, TokenKind.DOUBLE_QUOTED)) {
            throw Load.refuse("computed formats in date_format", token);
        }
        String format = draft.value(token);
        StringBuilder picture = new StringBuilder();
        int at = 0;
        while (at < format.length()) {
            int c = format.codePointAt(at);
            at += Character.charCount(c);
            String field = c == '%' && at < format.length() ? DATE_FIELDS.get(format.charAt(at++)) : null;
            if (field != null) {
                // The quotes keep two fields from being read as a third.
                picture.append(field).append(format.startsWith("%", at) ? "\"\"" : "");
            } else if (c == '%' || c == '"' || c == '\\') {
                throw Load.refuse("formats such as " + draft.tokens().text(token), token);
            } else {
                picture.append(
                        Character.isLetterOrDigit(c) ? '"' + Character.toString(c) + '"' : Character.toString(c));
            }
        }
        return picture.toString();
    }
}
