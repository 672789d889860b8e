package rowan.explore;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import rowan.inspect.KeyText;
import rowan.inspect.Wording;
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
        // A bound that leaves a key out is that key with one more byte, or with its last byte raised by one.
        byte[] lowered = key.clone();
        lowered[key.length - 1]--;
        List<Value> values = spelling.values(key);
        List<Value> below = spelling.values(lowered);
        boolean isExtended = spelling.values(Arrays.copyOf(key, key.length - 1)).size() == values.size();
        if (isExtended && !below.isEmpty()) {
            return new Sought(place, "The place just after " + words(below, spelling), false);
        }
        boolean isValue = values.size() == 1
                && spelling.columns().size() == 1
                && !spelling.columns().get(0).descending();
        return new Sought(place, values.isEmpty() ? "The key" : words(values, spelling), isValue);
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
        return (isValue ? "at least " : "not before ") + key;
    }
}
