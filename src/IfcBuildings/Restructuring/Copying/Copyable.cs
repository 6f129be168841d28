using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Tells the records that can be copied from those that cannot.</summary>
internal static class Copyable
{
    /// <summary>Whether a record can be copied. One that cannot is reported.</summary>
    public static bool Check(StepEntity original)
    {
        if (original.IsWhole())
        {
            return true;
        }

        ProblemLog.Report(original, "it is damaged, so it was left out");
        return false;
    }
}
