package rowan.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.script.Encodings;
import rowan.script.Format;
import rowan.storage.StoreOptions;
import rowan.transfer.dump.Source;
import rowan.value.RowanException;

/** The shell's command line. It is read without a library, whose reflection would take longer than a small script. */
final class Options {
    /** An {@code --init}, {@code -c} or {@code -f}, with its text or file name. */
    record Step(Option option, String argument) {}

    /** In the order in which they run. */
    final List<Step> steps = new ArrayList<>();

    @Nullable
    String database;

    @Nullable
    Source source;

    @Nullable
    Charset encoding;

    StoreOptions store = StoreOptions.DEFAULT;
    boolean choosesPageSize;
    Format format = Format.TABLE;
    boolean header = true;
    boolean ansi;
    boolean keepGoing;
    boolean help;
    boolean version;

    private int initSteps;

    Options(List<String> arguments) {
        boolean optionsEnded = false;
        Iterator<String> rest = arguments.iterator();
        while (rest.hasNext()) {
            String argument = rest.next();
            if (optionsEnded || !argument.startsWith("-")) {
                setDatabase(argument);
            } else if (argument.equals("--")) {
                optionsEnded = true;
            } else {
                readOption(argument, rest);
            }
        }
    }

    /** Whether standard input is read after the steps. */
    boolean readsInput() {
        return steps.size() == initSteps;
    }

    private void setDatabase(String name) {
        if (database != null) {
            throw new UsageException("only one database can be opened, but both " + database + " and " + name
                    + " are named; use -c for SQL and -f for a script");
        }
        database = name;
    }

    private void readOption(String argument, Iterator<String> rest) {
        int equals = argument.startsWith("--") ? argument.indexOf('=') : -1;
        Option option = Option.named(equals < 0 ? argument : argument.substring(0, equals));
        String value = "";
        if (option.value.isEmpty()) {
            if (equals >= 0) {
                throw new UsageException(option.flag + " takes no value");
            }
        } else if (equals >= 0) {
            value = argument.substring(equals + 1);
        } else if (rest.hasNext()) {
            value = rest.next();
        } else {
            throw new UsageException(option.flag + " needs a value: " + option.flag + " " + option.value);
        }
        try {
            apply(option, value);
        } catch (RowanException e) {
            throw new UsageException(e.getMessage() + (e.hint() == null ? "" : "; " + e.hint()));
        }
    }

    private void apply(Option option, String value) {
        switch (option) {
            case COMMAND, FILE -> steps.add(new Step(option, value));
            case INIT -> steps.add(initSteps++, new Step(option, value));
            case FORMAT -> format = Format.named(value);
            case NO_HEADER -> header = false;
            case PAGE_SIZE -> {
                store = store.withPageSize(positive(option, value));
                choosesPageSize = true;
            }
            case BUFFER_PAGES -> store = store.withPoolPages(positive(option, value));
            case READ_ONLY -> store = store.withMode(StoreOptions.Mode.READ_ONLY);
            case ANSI -> ansi = true;
            case FROM -> {
                source = Source.named(value);
                if (source == null) {
                    throw new UsageException("--from takes sqlite, postgresql or mysql, not " + value);
                }
            }
            case ENCODING -> encoding = Encodings.named(value);
            case KEEP_GOING -> keepGoing = true;
            case HELP -> help = true;
            case VERSION -> version = true;
        }
    }

    private static int positive(Option option, String value) {
        int number;
        try {
            number = Integer.parseInt(value);
        } catch (NumberFormatException e) {
            number = 0;
        }
        if (number < 1) {
            throw new UsageException(option.flag + " needs a whole number from 1 to 2147483647, not " + value);
        }
        return number;
    }
}
