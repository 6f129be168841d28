using System.Globalization;

namespace IfcCodegen.Buildings;

/// <summary>Lets the same program give the same bytes on every run.</summary>
public static class RepeatabilityExtensions
{
    /// <summary>
    /// From now on the GlobalIds that this library makes for the model follow from a seed and the order of the calls.
    /// The header and a new owner history get the given time.
    /// </summary>
    /// <param name="model">The model, in any view.</param>
    /// <param name="seed">Any text that no other model uses, since equal seeds give equal GlobalIds.</param>
    /// <param name="time">The time to state in place of the clock's.</param>
    public static void MakeRepeatable(this StepModel model, string seed, DateTimeOffset time)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentException.ThrowIfNullOrEmpty(seed);
        model.Header.TimeStamp = time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);
        Stamps.Fix(model, seed, time);
    }

    /// <summary>A GlobalId for a new instance. It is random, unless the model has been made repeatable.</summary>
    public static string NewGlobalId(this StepModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return Stamps.GlobalIdFor(model);
    }
}
