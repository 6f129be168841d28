using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>A copy or a comparison of a file that is cut short looks whole, so the cut is made a problem of it.</summary>
internal static class MissingEnd
{
    public static void Report(StepModel model)
    {
        if (model.IsCutShort && model.All<StepEntity>() is [.., var last])
        {
            ProblemLog.Report(last, "the file is cut short, so any number of records may be missing");
        }
    }
}
