namespace IfcCodegen.Geometry.Export;

/// <summary>Makes Wavefront OBJ, shape by shape.</summary>
/// <param name="materials">Gathers the colours, or null for none.</param>
/// <param name="newLine">What ends a line.</param>
internal sealed class ObjWriter(ObjMaterials? materials, string newLine = "\n")
{
    private const int MinChunkBytes = 64 * 1024;

    /// <summary>The vertices or triangles that are written before the chunk's size is looked at again.</summary>
    private const int LinesPerRun = 1024;

    /// <summary>The length of <c>f 1//1 2//2 3//3</c> with its line's end.</summary>
    private const int MinBytesPerTriangle = 17;

    private readonly ObjText _text = new(newLine);
    private readonly OutputBudget _budget = new();
    private long _positions;
    private long _normals;

    /// <summary>The file in UTF-8, cut between characters. Each chunk is overwritten by the next.</summary>
    /// <exception cref="MeshLimitException">The file would pass the budget of the shapes.</exception>
    public IEnumerable<ReadOnlyMemory<byte>> Chunks(IEnumerable<Shape> shapes)
    {
        foreach (long length in WriteFile(shapes))
        {
            _budget.Check(length);
            if (_text.Pending.Length >= MinChunkBytes)
            {
                yield return _text.Pending;
                _text.ClearPending();
            }
        }

        yield return _text.Pending;
    }

    private static IEnumerable<Range> Runs(int start, int length, int runLength)
    {
        int end = start + length;
        for (int first = start; first < end; first += runLength)
        {
            yield return first..Math.Min(first + runLength, end);
        }
    }

    /// <summary>
    /// Writes a run of lines at each step, and yields a length that the file has or is sure to reach.
    /// </summary>
    private IEnumerable<long> WriteFile(IEnumerable<Shape> shapes)
    {
        _text.WriteLine("# Metres, with Z up.");
        if (materials is not null)
        {
            _text.WriteLine($"mtllib {materials.FileName}");
        }

        foreach (Shape shape in shapes.Where(shape => shape.HasGeometry))
        {
            _budget.Include(shape);
            WriteName(shape.Instance);
            yield return _text.Length + ((long)shape.TriangleCount * MinBytesPerTriangle);
            foreach (long length in shape.Parts.SelectMany(WritePart).Concat(shape.Curves.SelectMany(WriteCurve)))
            {
                yield return length;
            }
        }
    }

    private void WriteName(StepEntity instance)
    {
        string name = Labels.NameOf(instance);
        string label = Labels.GlobalIdOf(instance) is { } globalId ? $"{globalId} {name}" : name;
        _text.WriteLine($"o {Labels.AsOneWord(label)}");
    }

    private IEnumerable<long> WritePart(ShapePart part)
    {
        int vertexCount = part.Mesh.Positions.Length;
        foreach (Range run in Runs(start: 0, vertexCount, LinesPerRun))
        {
            WritePositions(part.Mesh.Positions[run], part.Transform);
            yield return _text.Length;
        }

        var forNormals = new NormalTransform(part.Transform);
        foreach (Range run in Runs(start: 0, vertexCount, LinesPerRun))
        {
            WriteNormals(part.Mesh.Normals[run], forNormals);
            yield return _text.Length;
        }

        foreach (MeshSection section in part.Mesh.Sections)
        {
            UseMaterial(section.Colour ?? part.Colour ?? Colour.Unstyled);
            foreach (Range run in Runs(section.Start, section.Length, 3 * LinesPerRun))
            {
                WriteFaces(part.Mesh.Indices[run], mirrors: part.Transform.Determinant < 0);
                yield return _text.Length;
            }
        }

        _positions += vertexCount;
        _normals += vertexCount;
    }

    private void WritePositions(ReadOnlySpan<Vector3d> positions, in Transform3d transform)
    {
        foreach (Vector3d position in positions)
        {
            _text.WriteLine("v"u8, transform.Apply(position));
        }
    }

    private void WriteNormals(ReadOnlySpan<Vector3d> normals, in NormalTransform transform)
    {
        foreach (Vector3d normal in normals)
        {
            _text.WriteLine("vn"u8, transform.Apply(normal));
        }
    }

    private void WriteFaces(ReadOnlySpan<int> indices, bool mirrors)
    {
        int second = mirrors ? 2 : 1;
        int third = mirrors ? 1 : 2;
        for (int i = 0; i < indices.Length; i += 3)
        {
            _text.Write("f"u8);
            WriteCorner(indices[i]);
            WriteCorner(indices[i + second]);
            WriteCorner(indices[i + third]);
            _text.EndLine();
        }
    }

    // OBJ numbers vertices from one, through the whole file.
    private void WriteCorner(int vertex)
    {
        _text.Write(" "u8);
        _text.Write(_positions + 1 + vertex);
        _text.Write("//"u8);
        _text.Write(_normals + 1 + vertex);
    }

    private IEnumerable<long> WriteCurve(ShapeCurve curve)
    {
        foreach (Vector3d point in curve.Points)
        {
            _text.WriteLine("v"u8, point);
            yield return _text.Length;
        }

        _text.Write("l"u8);
        for (int i = 1; i <= curve.Points.Count; i++)
        {
            _text.Write(" "u8);
            _text.Write(_positions + i);
            yield return _text.Length;
        }

        _text.EndLine();
        _positions += curve.Points.Count;
        yield return _text.Length;
    }

    private void UseMaterial(Colour colour)
    {
        if (materials is not null)
        {
            _text.WriteLine($"usemtl {materials.NameOf(colour)}");
        }
    }
}
