package rowan.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.script.Encodings;
import rowan.value.Names;
import rowan.value.RowanException;

/** What follows a subcommand's name: operands, and options that each take a value, in any order. */
final class SubcommandArguments {
    private final List<String> operands = new ArrayList<>();
    private final Map<String, String> values = new HashMap<>();

    SubcommandArguments(List<String> arguments, List<String> flags) {
        Iterator<String> rest = arguments.iterator();
        while (rest.hasNext()) {
            String argument = rest.next();
            if (argument.equals("--")) {
                rest.forEachRemaining(operands::add);
            } else if (argument.startsWith("-")) {
                readOption(argument, rest, flags);
            } else {
                operands.add(argument);
            }
        }
    }

    private void readOption(String argument, Iterator<String> rest, List<String> flags) {
        int equals = argument.indexOf('=');
        String flag = equals < 0 ? argument : argument.substring(0, equals);
        if (!flags.contains(flag)) {
            String near = Names.didYouMean(flag, flags);
            throw new UsageException("there is no option " + flag + (near == null ? "" : "; " + near));
        }
        if (equals < 0 && !rest.hasNext()) {
            throw new UsageException(flag + " needs a value");
        }
        values.put(flag, equals < 0 ? rest.next() : argument.substring(equals + 1));
    }

    List<String> operands(Subcommand subcommand, int least, int most) {
        if (operands.size() < least || operands.size() > most) {
            throw new UsageException("the form is rowan " + subcommand.name() + " " + subcommand.usage());
        }
        return operands;
    }

    /** What {@code --encoding} names. With null, the text's own bytes decide. */
    @Nullable
    Charset encoding() {
        String name = values.get(Option.ENCODING.flag);
        try {
            return name == null ? null : Encodings.named(name);
        } catch (RowanException e) {
            throw new UsageException(e.getMessage() + "; " + e.hint());
        }
    }

    @Nullable
    String value(String flag) {
        return values.get(flag);
    }

    String value(String flag, String otherwise) {
        return values.getOrDefault(flag, otherwise);
    }

    int number(String flag, int least, int greatest, int otherwise) {
        String value = values.get(flag);
        if (value == null) {
            return otherwise;
        }
        long number = value.matches("[0-9]{1,10}") ? Long.parseLong(value) : Long.MIN_VALUE;
        if (number < least || number > greatest) {
            throw new UsageException(
                    flag + " needs a whole number from " + least + " to " + greatest + ", not " + value);
        }
        return (int) number;
    }
}
