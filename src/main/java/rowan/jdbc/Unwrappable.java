package rowan.jdbc;

import java.sql.SQLException;
import java.sql.Wrapper;

/** The driver's objects wrap no other JDBC object, so each unwraps to itself. */
abstract class Unwrappable implements Wrapper {
    @Override
    public <T> T unwrap(Class<T> type) throws SQLException {
        if (!isWrapperFor(type)) {
            throw Errors.invalid("this object is not a " + type.getName());
        }
        return type.cast(this);
    }

    @Override
    public boolean isWrapperFor(Class<?> type) {
        return type.isInstance(this);
    }
}
