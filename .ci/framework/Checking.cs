using System.IO;
using System.IO.Compression;
using IfcCodegen;
using IfcCodegen.Checks;

namespace Framework
{
    internal static class Checking
    {
        public static void Run(StepModel model, IdsDocument ids, Results results)
        {
            Log(model.Validate(), results);
            ValidationReport standard = model.ValidateStandard();
            Log(standard, results);
            IdsReport requirements = model.CheckIds(ids);
            results.Lines(requirements.Results);
            Log(requirements.ToValidationReport(), results);

            // Without geometry, the reports hold no computed number.
            var report = new CheckReport(
                new CheckReportOptions { CreationTime = Results.Time, IncludeGeometry = false }
            );
            report.AddValidation("model.ifc", model, standard);
            report.AddIds("model.ifc", model, requirements);
            results.Write("report.sarif", report.WriteSarif);

            // Each runtime compresses in its own way, so the archive's content is compared.
            using var bcf = new MemoryStream();
            report.WriteBcf(bcf);
            using var archive = new ZipArchive(bcf);
            foreach (ZipArchiveEntry entry in archive.Entries)
            {
                using var content = new StreamReader(entry.Open());
                results.Line($"{entry.FullName}: {content.ReadToEnd()}");
            }
        }

        public static void Log(ValidationReport report, Results results)
        {
            results.Line($"{report}");
            foreach (Finding finding in report.Findings)
            {
                results.Line($"{finding} {finding.Owner} {finding.Explanation}");
            }
        }
    }
}
