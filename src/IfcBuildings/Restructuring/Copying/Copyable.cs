using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Tells the records that can be made anew from those that cannot.</summary>
internal static class Copyable
{
    /// <summary>Whether a record can be copied. One that cannot is reported.</summary>
    public static bool Check(StepEntity original)
    {
        string? cause = CauseAgainst(original);
        if (cause is not null)
        {
            ProblemLog.Report(original, $"{cause}, so it was left out");
        }

        return cause is null;
    }

    private static string? CauseAgainst(StepEntity original)
    {
        if (!original.EntityType.IsKnown)
        {
            return $"{original.EntityType.Schema} lacks its entity";
        }

        if (original.EntityType.IsAbstract)
        {
            return "its entity is abstract";
        }

        return original.IsWhole() ? null : "it is damaged";
    }
}
