package rowan.jdbc;

import java.sql.ParameterMetaData;
import java.sql.SQLException;
import java.util.List;
import rowan.value.Type;

/** Describes a statement's parameters. Each takes its type from its value, and is of type NULL until it has one. */
final class JdbcParameterMetaData extends Unwrappable implements ParameterMetaData {
    private final List<Type> types;

    JdbcParameterMetaData(List<Type> types) {
        this.types = types;
    }

    private Type type(int number) throws SQLException {
        if (number < 1 || number > types.size()) {
            throw Errors.noSuch("parameter", number, types.size());
        }
        return types.get(number - 1);
    }

    @Override
    public int getParameterCount() {
        return types.size();
    }

    @Override
    public int getParameterType(int number) throws SQLException {
        return JdbcTypes.code(type(number));
    }

    @Override
    public String getParameterTypeName(int number) throws SQLException {
        return JdbcTypes.name(type(number));
    }

    @Override
    public String getParameterClassName(int number) throws SQLException {
        return JdbcTypes.javaClass(type(number)).getName();
    }

    @Override
    public int getPrecision(int number) throws SQLException {
        return JdbcTypes.precision(type(number));
    }

    @Override
    public int getScale(int number) throws SQLException {
        return JdbcTypes.scale(type(number));
    }

    @Override
    public boolean isSigned(int number) throws SQLException {
        return type(number).family().isNumber();
    }

    @Override
    public int isNullable(int number) throws SQLException {
        type(number);
        return parameterNullableUnknown;
    }

    @Override
    public int getParameterMode(int number) throws SQLException {
        type(number);
        return parameterModeIn;
    }
}
