using System;
using System.Linq;
using Acme.Parts;
using IfcCodegen;
using IfcCodegen.Ifc4;

using var parts = StepModel.Create(PartsSchema.Instance);
parts.Add(new Bolt { Shank = new Size(-8).Half });
Console.WriteLine(parts.Validate().Findings.Single(finding => finding.Kind == FindingKind.Where).Rule);

using var house = StepModel.Open(args[0], Ifc4Schema.Instance);
IfcWall wall = house.All<IfcWall>().First();
wall.Pset_WallCommon().FireRating = "EI60";
Console.WriteLine(wall.Pset_WallCommon().FireRating);

#if HALVES
namespace Acme.Parts
{
    public readonly partial record struct Size
    {
        public Size Half => new(Value / 2);
    }
}
#endif
