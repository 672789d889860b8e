package course;

import rowan.sql.Dialect;
import rowan.sql.Keywords;
import rowan.sql.Lexer;
import rowan.sql.Parser;
import rowan.sql.Quoting;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/** Makes pieces of statements from a tester's arguments, so that a name stays a name and a type a type. */
public final class Sql {
    private Sql() {}

    public static String name(String name, String what) {
        return Quoting.name(Calls.given(name, what));
    }

    /** The name of something being created, which the course does not allow to be a keyword. */
    public static String newName(String name, String what) {
        if (Keywords.isReserved(Calls.given(name, what))) {
            throw new RowanException(SqlState.SYNTAX_ERROR, what + " cannot be the keyword " + name);
        }
        return name(name, what);
    }

    public static Type type(String type) {
        Calls.given(type, "the type");
        try {
            return Parser.parseType(type);
        } catch (RowanException e) {
            throw new RowanException(e.state(), "cannot use \"" + type + "\" as a type: " + e.getMessage(), e)
                    .withHint(e.hint());
        }
    }

    /** A column's name and type. The type keeps its spelling, less any comment or semicolon after it. */
    public static String column(String name, String type) {
        type(type);
        return newName(name, "an attribute's name") + " "
                + Lexer.single(type, Dialect.COURSE).source();
    }
}
