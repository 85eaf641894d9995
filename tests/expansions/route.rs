pub struct Orders(Vec<u8>);

#[dispatch_core::dispatch_enum(kind(pub Method), route(pub call))]
impl Orders {
    async fn push(&mut self, item: u8) -> usize {
        self.0.push(item);
        self.0.len()
    }
    /// How many there are.
    fn count(&self, _: u8) -> usize {
        self.0.len()
    }
}
