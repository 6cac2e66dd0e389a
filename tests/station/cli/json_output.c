#include "tests/station/cli/json_output.h"

json_t *json_output(struct run run, int status)
{
    json_t *object = json_loads(assert_status(run, status).out, JSON_REJECT_DUPLICATES, NULL);

    if (!json_is_object(object))
        fail_test("not a JSON object: %s", run.out);
    return object;
}

const char *json_text_at(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));

    if (!text)
        fail_test("%s is not text", key);
    return text;
}

double json_number_at(const json_t *object, const char *key)
{
    if (!json_is_number(json_object_get(object, key)))
        fail_test("%s is not a number", key);
    return json_number_value(json_object_get(object, key));
}

void assert_json_bytes(const json_t *rows, size_t row, size_t column, const char *bytes,
                       size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const json_t *code = json_array_get(json_array_get(rows, row), column + i);

        assert_true(json_is_integer(code));
        assert_int_equal(json_integer_value(code), (unsigned char)bytes[i]);
    }
}
