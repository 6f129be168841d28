namespace IfcCodegen.Geometry.Reading;

/// <summary>The guesses at faults that have no meaning by the letter of the specification.</summary>
internal static class Guesses
{
    /// <summary>Notes a fault and what is made of it. In strict mode it refuses the instance for that fault.</summary>
    /// <param name="context">Receives the note.</param>
    /// <param name="instance">The instance at fault.</param>
    /// <param name="fault">What is wrong, as a sentence.</param>
    /// <param name="reading">How the caller goes on to read it, as a sentence.</param>
    public static void GuessOrRefuse(this ShapeContext context, StepEntity instance, string fault, string reading)
    {
        if (!context.MayGuess)
        {
            throw new GeometryException(fault, instance);
        }

        context.NoteGuess(instance, $"{fault} {reading}");
    }

    /// <summary>A length of the file, as in <c>0.25 m</c>.</summary>
    public static string InMetres(this ShapeContext context, double length) =>
        Wording.Of($"{length * context.Metres:G4} m");
}
