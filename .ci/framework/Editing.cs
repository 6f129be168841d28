using System.IO;
using System.Linq;
using System.Text;
using IfcCodegen;
using IfcCodegen.Buildings;
using Core = IfcCodegen.Core;
using Ifc4 = IfcCodegen.Ifc4;

namespace Framework
{
    internal static class Editing
    {
        public static void Run(StepModel model, Results results)
        {
            model.MakeRepeatable("edits", Results.Time);
            StepModel core = model.View(Core.CoreSchema.Instance);
            Core.IfcElement first = core.All<Core.IfcElement>()[0];
            string saved = results.PathOf("edited.ifc");
            model.Save(saved);
            using StepModel before = Releases.Open(saved);

            using (StepTransaction edit = model.BeginTransaction())
            {
                first.Name = "Tür \U0001F6AA";
                first.SetProperty("Survey", "Offset", 0.1 + 0.2);
                first.SetProperty("Survey", "Slope", 0.1f);
                model.RemoveElements(core.All<Core.IfcElement>().Skip(1).Take(2).ToList());
                edit.Commit();
            }

            string table = $"GlobalId;Survey.Depth;Survey.Note\r\n{first.GlobalId};1.234,5678;\"a;b\"\r\n";
            TableChanges applied = model.ApplyTable(new MemoryStream(Encoding.UTF8.GetBytes(table)));
            results.Line($"{applied.ValuesSet} values set, {model.Purge()} records purged");
            results.Write("elements.csv", ElementTable.Of(model).WriteCsv);

            // This replaces a file.
            model.Save(saved);
            ModelChanges changes = before.Compare(model);
            results.Lines(changes.Removed);
            results.Lines(changes.Changed);

            using StepModel extracted = model.Extract(new[] { first });
            extracted.MakeRepeatable("extract", Results.Time);
            extracted.Save(results.PathOf("extracted.ifc"));
        }

        public static void Author(Results results)
        {
            using StepModel shed = StepModel.Create(Ifc4.Ifc4Schema.Instance);
            shed.MakeRepeatable("shed", Results.Time);
            var site = shed.AddProject<Ifc4.IfcProject>("Shed", LengthUnit.Millimetre).AddSite<Ifc4.IfcSite>("Plot");
            var ground = site.AddBuilding<Ifc4.IfcBuilding>("Shed").AddStorey<Ifc4.IfcBuildingStorey>("Ground", 0);
            var wall = ground.AddWall<Ifc4.IfcWall>("South", (0, 0), (8, 0.29), height: 2.8, thickness: 0.3);
            wall.AddDoor<Ifc4.IfcDoor>("Door", along: 1, width: 1, height: 2.1).SetColour(0.55, 0.36, 0.2);
            ground.AddColumn<Ifc4.IfcColumn>("Post", (4, 4), height: 2.8, CrossSection.Circle(0.2));

            shed.Save(results.PathOf("shed.ifc"));
            Checking.Log(shed.Validate(), results);
            Meshing.Run(shed, results);
        }
    }
}
