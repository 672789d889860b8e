package rowan.transfer.dump;

import java.util.List;
import java.util.Set;
import rowan.engine.Settings;
import rowan.value.Names;

/** Another database's {@code set} and {@code pragma}. Few mean anything here, but those few change how data is read. */
final class Variables {
    private static final Set<String> OFF = Set.of("0", "off", "false", "no");
    private static final Set<String> SCOPES = Set.of("session", "local", "global");
    private static final Set<String> READABLE_ENCODINGS = Set.of(
            "utf8", "utf-8", "utf8mb3", "utf8mb4", "unicode", "ascii", "sql_ascii", "binary", "latin1", "win1252");

    private final Load load;
    private final Transactions transactions;
    private boolean keepsZeroIdentity;

    Variables(Load load, Transactions transactions) {
        this.load = load;
        this.transactions = transactions;
    }

    /** To MySQL a 0 in an {@code auto_increment} column asks for the next number, unless its mode says otherwise. */
    boolean numbersZero() {
        return load.source() == Source.MYSQL && !keepsZeroIdentity;
    }

    void set(Draft draft) {
        if (Settings.names().contains(draft.word(1)) && !draft.is(1, "statement_timeout")) {
            load.run(draft.tokens());
            return;
        }
        boolean acted = false;
        for (Draft.Range item : draft.items(1, draft.count())) {
            int name = draft.skip(item.from(), "@ @");
            name = SCOPES.contains(draft.word(name)) ? draft.skip(name + 1, ".") : name;
            int value = draft.skip(draft.skip(name + 1, "="), "to");
            acted |= value < item.to() && assign(draft, name, value);
        }
        if (!acted) {
            load.summary().passOver("set");
        }
    }

    private boolean assign(Draft draft, int name, int at) {
        String value = Names.fold(draft.value(at));
        switch (draft.word(name)) {
            case "foreign_key_checks" -> {
                // A variable holds the value from before the dump, when they were on.
                transactions.setForeignKeys(!OFF.contains(value));
                return true;
            }
            case "session_replication_role" -> {
                transactions.setForeignKeys(!value.equals("replica"));
                return true;
            }
            case "sql_mode" -> setMode(List.of(value.split(",", -1)), at);
            case "names", "client_encoding" -> {
                if (!READABLE_ENCODINGS.contains(value)) {
                    load.summary()
                            .differs("the script says that it is in " + value + ", which only --encoding selects");
                }
            }
            case "standard_conforming_strings" -> {
                if (OFF.contains(value)) {
                    throw Load.refuse("strings that do not conform to the standard", at)
                            .withHint("dump with standard_conforming_strings on");
                }
            }
            default -> {}
        }
        return false;
    }

    private void setMode(List<String> modes, int at) {
        for (String mode : List.of("no_backslash_escapes", "ansi_quotes", "ansi", "pipes_as_concat")) {
            if (modes.contains(mode)) {
                throw Load.refuse("scripts in MySQL's mode " + mode, at).withHint("dump in the default mode");
            }
        }
        keepsZeroIdentity = modes.contains("no_auto_value_on_zero");
    }

    void pragma(Draft draft) {
        int name = draft.skipSchema(1);
        if (draft.is(name, "foreign_keys") && name + 2 < draft.count()) {
            transactions.setForeignKeys(!OFF.contains(Names.fold(draft.value(name + 2))));
        } else {
            load.summary().passOver("pragma");
        }
    }
}
