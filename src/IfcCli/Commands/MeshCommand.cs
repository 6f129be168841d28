using System.CommandLine;
using IfcCodegen.Cli.Output;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Cli.Commands;

internal sealed class MeshCommand : ModelCommand
{
    private static readonly string[] WrittenExtensions = [".glb", ".obj"];

    private readonly Argument<string[]> _files = FilesArgument();
    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "Write the meshes of one model to a .glb or .obj file.",
        HelpName = "file",
    };
    private readonly Option<string> _quality = new("--quality")
    {
        Description = "How closely curves are followed: normal is within 5 mm, fine within 1 mm. [default: normal]",
    };
    private readonly Option<string[]> _items = new("--item")
    {
        Description = "Mesh only this product, representation or item. May be repeated.",
        HelpName = "id",
    };
    private readonly Option<bool> _spaces = new("--spaces")
    {
        Description = "Write spaces to the output too. They are always listed.",
    };
    private readonly Option<bool> _openings = new("--openings")
    {
        Description = "List and write the openings and projections themselves too.",
    };
    private readonly Option<bool> _curves = new("--curves")
    {
        Description = "List and write axes, footprints, grids and other curves too.",
    };
    private readonly Option<bool> _strict = new("--strict")
    {
        Description = "Read the file by the letter of the specification, with no guess at what its exporter meant.",
    };
    private readonly MeshBudgetOptions _budgets = new();

    public MeshCommand(Terminal terminal)
        : base("mesh", "Turns products into triangles, measures them, and writes glTF or OBJ.", terminal)
    {
        _quality.AcceptOnlyFromAmong("normal", "fine");
        Add(_files);
        Add(_output);
        Add(_quality);
        Add(_items);
        Add(_spaces);
        Add(_openings);
        Add(_curves);
        Add(_strict);
        foreach (Option option in _budgets.All)
        {
            Add(option);
        }
    }

    private string[] Items => Parsed.GetValue(_items) ?? [];

    protected override ExitCode Run()
    {
        string[] files = Parsed.GetRequiredValue(_files);
        if (Parsed.GetValue(_output) is not { } output)
        {
            return ForEachModel(files, (file, model) => Mesh(file, model, output: null));
        }

        if (files.Length > 1)
        {
            Terminal.Error("With --output, name one file to read.");
            return ExitCode.Unusable;
        }

        if (!ModelFiles.HasExtension(output, WrittenExtensions))
        {
            Terminal.Error($"The name {output} must end in .glb or .obj.");
            return ExitCode.Unusable;
        }

        return Guarded(files[0], () => WithModel(OnlyMatchOf(files[0]), (file, model) => Mesh(file, model, output)));
    }

    private static string OnlyMatchOf(string pattern) =>
        Wildcards.Expand(pattern) is [string only]
            ? only
            : throw new UsageException("Several files match. With --output, name one file to read.");

    private static StepEntity MeshableInstance(StepModel model, string id)
    {
        StepEntity instance = model.Named(id).InCore();
        if (instance is not (IfcProduct or IfcRepresentation or IfcRepresentationItem))
        {
            throw new UsageException($"{instance} is neither a product, a representation nor a representation item.");
        }

        return instance;
    }

    private ExitCode Mesh(string file, StepModel model, string? output)
    {
        IMeshReport report = WantsJson ? new MeshJson(file, output) : new MeshText(file, output);
        try
        {
            using ProgressBar? progress = Terminal.Progress("Meshing");
            var options = new MeshOptions
            {
                Quality = Parsed.GetValue(_quality) == "fine" ? MeshQuality.Fine : MeshQuality.Normal,
                IncludeSpaces = true,
                IncludeOpenings = Parsed.GetValue(_openings),
                IncludeCurves = Parsed.GetValue(_curves) || Items.Length > 0,
                IncludeColours = output is not null,
                Strict = Parsed.GetValue(_strict),
                Progress = progress,
            };
            IEnumerable<Shape> shapes = ShapesOf(model, _budgets.AppliedTo(options, Parsed));
            if (output is null)
            {
                foreach (Shape shape in shapes)
                {
                    report.Add(shape);
                }
            }
            else
            {
                RecordAndSelectWritten(shapes, report).Export(output, Cancellation);
            }
        }
        catch (GeometryException exception)
        {
            throw new UsageException(exception.Message);
        }
        catch (MeshLimitException exception)
        {
            throw new UsageException($"{exception.Message} {_budgets.Advice(exception.Limit)}");
        }

        report.Write(Terminal);
        return report.HasProblems ? ExitCode.ErrorsFound : ExitCode.Fine;
    }

    private IEnumerable<Shape> ShapesOf(StepModel model, MeshOptions options)
    {
        var mesher = new Mesher(model, options);
        if (Items.Length == 0)
        {
            return mesher.GetShapes(Cancellation);
        }

        return Items.Select(id => mesher.GetShape(MeshableInstance(model, id), Cancellation));
    }

    /// <summary>Adds each shape to the report as the export asks for it, so that no mesh has to be kept.</summary>
    private IEnumerable<Shape> RecordAndSelectWritten(IEnumerable<Shape> shapes, IMeshReport report)
    {
        bool writesSpaces = Parsed.GetValue(_spaces) || Items.Length > 0;
        foreach (Shape shape in shapes)
        {
            report.Add(shape);
            if (writesSpaces || !shape.IsSpace)
            {
                yield return shape;
            }
        }
    }
}
