package rowan.explore;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The fields of a request, encoded as a browser encodes a form. */
final class Form {
    private final Map<String, String> fields = new HashMap<>();

    Form(String body) {
        for (String field : body.split("&", -1)) {
            int equals = field.indexOf('=');
            if (equals > 0) {
                fields.put(field.substring(0, equals), decode(field.substring(equals + 1)));
            }
        }
    }

    private static String decode(String value) {
        try {
            return URLDecoder.decode(value, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Refusal(Refusal.MALFORMED, "The request is not encoded as a form.");
        }
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    String text(String name) {
        String value = fields.get(name);
        if (value == null) {
            throw new Refusal(Refusal.MALFORMED, "The request lacks its " + name + ".");
        }
        return value;
    }

    boolean isOn(String name) {
        String value = fields.getOrDefault(name, "false");
        if (!value.equals("true") && !value.equals("false")) {
            throw new Refusal(Refusal.MALFORMED, "The request's " + name + " must be true or false.");
        }
        return value.equals("true");
    }

    int number(String name) {
        return number(name, text(name));
    }

    /** Reads a list such as {@code 7:0,12:40}, which may be absent. */
    Map<Integer, Integer> pairs(String name) {
        Map<Integer, Integer> pairs = new HashMap<>();
        String list = fields.getOrDefault(name, "");
        for (String pair : list.isEmpty() ? new String[0] : list.split(",", -1)) {
            int colon = pair.indexOf(':');
            pairs.put(number(name, pair.substring(0, Math.max(colon, 0))), number(name, pair.substring(colon + 1)));
        }
        return pairs;
    }

    private static int number(String name, String digits) {
        try {
            return Integer.parseInt(digits);
        } catch (NumberFormatException e) {
            throw new Refusal(
                    Refusal.MALFORMED, "The request's " + name + " must be a whole number of up to 9 digits.");
        }
    }
}
