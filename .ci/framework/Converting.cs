using System.IO;
using System.Text.Json;
using IfcCodegen;
using IfcCodegen.Buildings;
using IfcCodegen.Migration;

namespace Framework
{
    internal static class Converting
    {
        public static void Run(StepModel model, Results results)
        {
            // Reformatting parses and prints every real.
            model.Save(results.PathOf("reformatted.ifc"), new StepWriteOptions { Reformat = true });
            SaveByWayOf("model.ifcxml", model, results);
            SaveByWayOf("model.ifczip", model, results);

            // Each runtime compresses in its own way.
            File.Delete(results.PathOf("model.ifczip"));

            using MigrationResult migrated = model.MigrateTo(Releases.OtherThan(model.Schema));
            results.Lines(migrated.Changes);
            results.Line($"{migrated.Model.Validate()}");
            migrated.Model.MakeRepeatable("migration", Results.Time);
            migrated.Model.Save(results.PathOf("migrated.ifc"));

            var length = JsonSerializer.Deserialize<IfcCodegen.Ifc4.IfcLengthMeasure>("0.84551240822557006");
            results.Line($"{length} {JsonSerializer.Serialize(length)}");
        }

        private static void SaveByWayOf(string name, StepModel model, Results results)
        {
            model.Save(results.PathOf(name));
            using StepModel reopened = Releases.Open(results.PathOf(name));
            reopened.Save(results.PathOf(name + ".ifc"));
        }
    }
}
