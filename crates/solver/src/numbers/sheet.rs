//! Values on a rectangle of cells or nodes, stored by row and then by component, with ghosts
//! all round.

use super::columns::GHOSTS;
use super::lanes::{Real, groups, sum};
use super::row::{Line, LineMut, stride};
use super::state::State;
use super::threads::Threads;

#[derive(Clone, Debug)]
pub struct Sheet {
    values: Box<[f64]>,
    size: [usize; 2],
    components: usize,
    stride: usize,
}

/// Consecutive rows of a sheet, for one thread to write.
pub struct Rows<'a> {
    pub first: usize,
    values: &'a mut [f64],
    components: usize,
    stride: usize,
}

impl Sheet {
    pub fn new(components: usize, size @ [nx, ny]: [usize; 2]) -> Self {
        let stride = stride(nx);
        let values = vec![0.0; components * stride * (ny + 2 * GHOSTS)].into();
        Self { values, size, components, stride }
    }

    #[inline(always)]
    pub fn size(&self) -> [usize; 2] {
        self.size
    }

    #[inline(always)]
    fn start(&self, i: isize, j: isize) -> usize {
        GHOSTS.wrapping_add_signed(j) * self.components * self.stride
            + GHOSTS.wrapping_add_signed(i)
    }

    /// Row `j + up`, whose entry 0 is the sheet's entry `along`.
    #[inline(always)]
    pub fn line(&self, j: usize, [along, up]: [isize; 2]) -> Line<'_> {
        Line { values: &self.values[self.start(along, j as isize + up)..], stride: self.stride }
    }

    #[inline(always)]
    pub fn row(&self, j: usize) -> Line<'_> {
        self.line(j, [0, 0])
    }

    #[inline(always)]
    pub fn line_mut(&mut self, j: usize, [along, up]: [isize; 2]) -> LineMut<'_> {
        let start = self.start(along, j as isize + up);
        LineMut { values: &mut self.values[start..], stride: self.stride }
    }

    #[inline(always)]
    pub fn entry(&mut self, [i, j]: [usize; 2], component: usize) -> &mut f64 {
        &mut self.values[self.start(i as isize, j as isize) + component * self.stride]
    }

    /// One component in all entries, row by row.
    pub fn entries(&self, component: usize) -> impl Iterator<Item = f64> {
        let [nx, ny] = self.size;
        (0..ny).flat_map(move |j| self.row(j).from(component).plain(nx).iter().copied())
    }

    /// The rows in bands of this height.
    #[inline(always)]
    pub fn bands(&mut self, height: usize) -> impl ExactSizeIterator<Item = Rows<'_>> + Send {
        let (components, stride) = (self.components, self.stride);
        let row = components * stride;
        let bands = self.values[GHOSTS * row..][..self.size[1] * row].chunks_mut(height * row);
        bands.enumerate().map(move |(band, values)| Rows {
            first: band * height,
            values,
            components,
            stride,
        })
    }

    /// Calls `work`, which must be inlined, for every row.
    #[inline(always)]
    pub fn each_row<R: Real>(&mut self, threads: Threads, work: impl Fn(usize, LineMut) + Sync) {
        let [nx, ny] = self.size;
        Threads::run::<R, _>(
            self.bands(ny.div_ceil(threads.worth(nx * ny))),
            #[inline(always)]
            |mut rows| {
                for j in rows.range() {
                    work(j, rows.row(j));
                }
            },
        );
    }

    /// Sets the first K components of every entry. `row` gives the function of i for a row j. Call
    /// it through `fill!`. The ghosts are spoilt.
    #[inline(always)]
    pub fn fill<R: Real, const K: usize, Entry: Fn(usize) -> State<R, K>>(
        &mut self,
        threads: Threads,
        row: impl Fn(usize) -> Entry + Sync,
    ) {
        let nx = self.size[0];
        self.each_row::<R>(
            threads,
            #[inline(always)]
            |j, mut line| {
                let entry = row(j);
                for group in 0..nx.div_ceil(R::LANES) {
                    line.store(group * R::LANES, entry(group * R::LANES));
                }
            },
        );
    }

    /// The mean of a component, added up in a fixed order.
    #[inline(always)]
    pub fn mean(&self, component: usize) -> f64 {
        let ([nx, ny], mut total) = (self.size, 0.0);
        for j in 0..ny {
            total += sum(self.row(j).from(component).plain(nx));
        }
        total / (nx * ny) as f64
    }

    /// The least and the greatest value of a component.
    #[inline(always)]
    pub fn range<R: Real>(&self, component: usize) -> [f64; 2] {
        let (mut least, mut greatest) = (R::splat(f64::INFINITY), R::splat(f64::NEG_INFINITY));
        for j in 0..self.size[1] {
            let line = self.row(j).from(component);
            for i in groups::<R>(0..self.size[0]) {
                (least, greatest) = (least.min(line.at(i)), greatest.max(line.at(i)));
            }
        }
        [least.least(), greatest.greatest()]
    }

    /// Along each axis, makes the ghosts copies of the far side if it is periodic, or else a mirror image.
    #[inline(never)]
    pub fn fill_ghosts(&mut self, periodic: [bool; 2]) {
        let sources = |axis: usize| {
            let (count, last) = (self.size[axis], self.size[axis] - 1);
            [0, 1].map(|depth| {
                let (near, far) = (depth.min(last), last.saturating_sub(depth));
                let (low, high) = if periodic[axis] { (far, near) } else { (near, far) };
                [(GHOSTS - 1 - depth, GHOSTS + low), (GHOSTS + count + depth, GHOSTS + high)]
            })
        };
        let (along, across, row) = (sources(0), sources(1), self.components * self.stride);
        for line in self.values[GHOSTS * row..][..self.size[1] * row].chunks_mut(self.stride) {
            for &(ghost, source) in along.as_flattened() {
                line[ghost] = line[source];
            }
        }
        for &(ghost, source) in across.as_flattened() {
            self.values.copy_within(source * row..(source + 1) * row, ghost * row);
        }
    }

    /// Copies all components of one entry, which may be a ghost, to another.
    #[inline(always)]
    pub fn copy_entry(&mut self, [i, j]: [isize; 2], to: [isize; 2]) {
        let (from, to) = (self.start(i, j), self.start(to[0], to[1]));
        for k in 0..self.components {
            self.values[to + k * self.stride] = self.values[from + k * self.stride];
        }
    }

    /// All that is stored, ghosts included.
    pub fn raw(&self) -> &[f64] {
        &self.values
    }

    pub fn raw_mut(&mut self) -> &mut [f64] {
        &mut self.values
    }
}

impl Rows<'_> {
    #[inline(always)]
    pub fn range(&self) -> std::ops::Range<usize> {
        self.first..self.first + self.values.len() / (self.components * self.stride)
    }

    #[inline(always)]
    pub fn row(&mut self, j: usize) -> LineMut<'_> {
        let row = self.components * self.stride;
        LineMut {
            values: &mut self.values[(j - self.first) * row..][GHOSTS..row],
            stride: self.stride,
        }
    }
}

/// So many places from `first` on, row by row.
pub fn block([left, bottom]: [usize; 2], [nx, ny]: [usize; 2]) -> impl Iterator<Item = [usize; 2]> {
    (bottom..bottom + ny).flat_map(move |j| (left..left + nx).map(move |i| [i, j]))
}

/// [`Sheet::fill`] with both closures inlined, as lanes need it.
macro_rules! fill {
    ($lanes:ty, $sheet:expr, $threads:expr, |$j:ident| { $(let $name:pat = $value:expr;)* |$i:ident| $entry:expr }) => {
        $sheet.fill::<$lanes, _, _>($threads, #[inline(always)] |$j| {
            $(let $name = $value;)*
            #[inline(always)]
            move |$i| $entry
        })
    };
}
pub(crate) use fill;
