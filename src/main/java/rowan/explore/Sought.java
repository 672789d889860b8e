package rowan.explore;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import rowan.inspect.KeyText;
import rowan.inspect.Wording;
import rowan.value.KeyEncoding;
import rowan.value.Value;

/**
 * What a search is looking for, in words.
 *
 * @param isValue whether it is a whole key that compares as its value does, so that it is "less than" another
 */
record Sought(Place place, String words, boolean isValue) {
    static Sought of(byte[] key, KeyText spelling) {
        Place place = Place.of(key);
        if (key.length == 0) {
            return new Sought(place, "The start of the index", false);
        }
        List<Value> values = spelling.values(key);
        // A bound that lies past every key with some first values is those values and one more byte.
        if (Byte.toUnsignedInt(key[key.length - 1]) == KeyEncoding.AFTER
                && spelling.values(Arrays.copyOf(key, key.length - 1)).size() == values.size()) {
            return new Sought(place, after(values, spelling), false);
        }
        boolean isValue = values.size() == 1
                && spelling.columns().size() == 1
                && !spelling.columns().get(0).descending();
        return new Sought(place, values.isEmpty() ? "The key" : words(values, spelling), isValue);
    }

    /** No range holds the nulls, so one with an open end starts just past them. */
    private static String after(List<Value> values, KeyText spelling) {
        if (values.isEmpty()) {
            return "The end of the index";
        }
        boolean isOpenEnd = values.size() == 1
                && values.get(0).isNull()
                && !spelling.columns().get(0).descending();
        return isOpenEnd ? "The lowest possible value" : "The place just after " + words(values, spelling);
    }

    private static String words(List<Value> values, KeyText spelling) {
        String all = values.stream().map(Wording::brief).collect(Collectors.joining(", "));
        int columns = spelling.columns().size();
        return columns == 1 ? all : "(" + all + (values.size() < columns ? ", ...)" : ")");
    }

    String below(String key) {
        return (isValue ? "less than " : "before ") + key;
    }

    String notBelow(String key) {
        return (isValue ? "at least " : "at or after ") + key;
    }
}
