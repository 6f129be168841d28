using System.Text.Json;
using System.Text.Json.Serialization;

namespace IfcCodegen.CompilerServices;

/// <summary>Converts a defined type or a SELECT to and from its plain value.</summary>
internal sealed class PlainJsonConverter<T>(Func<JsonValueReader, T> fromJson) : JsonConverter<T>
    where T : ISelectValue
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        bool mayBeQuoted = options.NumberHandling.HasFlag(JsonNumberHandling.AllowReadingFromString);
        return fromJson(new JsonValueReader(PlainJson.Read(ref reader), mayBeQuoted));
    }

    public override T ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => fromJson(new JsonValueReader(reader.GetString(), mayBeQuoted: true));

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        PlainJson.Write(writer, value.ToStepValue(), options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString));

    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WritePropertyName(PlainJson.TextOf(value.ToStepValue()));
}
