using BenchmarkDotNet.Attributes;
using IfcCodegen.Buildings;
using IfcCodegen.Core;

namespace IfcCodegen.Benchmarks;

/// <summary>
/// Edits of many elements that share their storey, layer and property set, at two sizes to show the growth.
/// </summary>
public class EditBenchmarks
{
    private byte[] _input = [];

    [Params(10_000, 100_000)]
    public int Elements { get; set; }

    [GlobalSetup]
    public void MakeInput() => _input = Inputs.Awkward(AwkwardShape.Elements, Elements);

    [Benchmark]
    public int RemoveInOneCall() => Edit((model, elements) => model.RemoveElements(elements));

    [Benchmark]
    public int RemoveInALoop() =>
        Edit(
            (model, elements) =>
            {
                foreach (StepEntity element in elements)
                {
                    model.RemoveElements([element]);
                }
            }
        );

    [Benchmark]
    public int SetPropertyInOneCall() => Edit((_, elements) => elements.SetProperty("Acme", "Status", "Checked"));

    [Benchmark]
    public int SetPropertyInALoop() =>
        Edit(
            (_, elements) =>
            {
                foreach (StepEntity element in elements)
                {
                    element.SetProperty("Acme", "Status", "Checked");
                }
            }
        );

    [Benchmark]
    public int DuplicateInALoop() =>
        Edit(
            (model, elements) =>
            {
                foreach (StepEntity element in elements)
                {
                    model.Duplicate(element);
                }
            }
        );

    [Benchmark]
    public int CopyInALoop() =>
        Edit(
            (model, elements) =>
            {
                using StepModel target = model.Extract([]);
                foreach (StepEntity element in elements)
                {
                    target.CopyElements([element]);
                }
            }
        );

    [Benchmark]
    public int Extract() => Edit((model, elements) => model.Extract(elements).Dispose());

    [Benchmark]
    public int Merge() =>
        Edit(
            (model, _) =>
            {
                using StepModel other = Open();
                model.Merge(other);
            }
        );

    [Benchmark]
    public int Compare()
    {
        using StepModel first = Open();
        using StepModel second = Open();
        return first.Compare(second).Changed.Count;
    }

    private StepModel Open() => StepModel.Open(_input, Inputs.Schema);

    private int Edit(Action<StepModel, IReadOnlyList<StepEntity>> edit)
    {
        using StepModel model = Open();
        edit(model, model.All(model.Schema.FindType(nameof(IfcBuildingElementProxy))!));
        return model.Count;
    }
}
